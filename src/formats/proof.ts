/** The file of a proof: JSON, with a line for each cut and each step. docs/proofs.md specifies it. */
import * as v from 'valibot';
import type { Proof } from '#checker/proof';
import { InputError } from '#problem/input-error';
import { checkByteCount, MAX_CITIES } from '#problem/limits';
import { quoted } from './phrases';

const FORMAT = 'tourbound-proof';
const VERSION = 1;

const WHOLE_NUMBER = 'a whole number of at most 2⁵³ − 1 in size';
const whole = v.custom<number>(Number.isSafeInteger, WHOLE_NUMBER);
const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list');
const pairs = list(v.strictTuple([whole, whole], 'a pair of numbers'));
const record = <Fields extends v.ObjectEntries>(fields: Fields) =>
  v.strictObject(fields, 'an object');

const CONDITION = { with: pairs, without: pairs };

const SETS = list(list(whole));
const STAR = record({ handles: SETS, teeth: SETS });
const DOMINOES = v.strictObject({ handle: list(whole), halves: SETS }, 'a list or an object');

const PROOF = record({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  cities: v.pipe(
    whole,
    v.check((count) => count >= 0 && count <= MAX_CITIES, `from 0 to ${MAX_CITIES}`),
  ),
  directed: v.boolean('true or false'),
  given: record(CONDITION),
  claim: v.variant(
    'kind',
    [
      record({ kind: v.literal('optimal'), tour: list(whole) }),
      record({ kind: v.literal('at-least'), bound: whole, tour: v.optional(list(whole)) }),
      record({ kind: v.literal('no-tour') }),
    ],
    'a claim of the kind optimal, at-least or no-tour',
  ),
  cuts: list(
    v.lazy((cut) =>
      Array.isArray(cut) ? SETS : Object.hasOwn(Object(cut), 'handles') ? STAR : DOMINOES,
    ),
  ),
  steps: list(
    v.variant(
      'rule',
      [
        record({ rule: v.literal('case'), node: v.optional(whole), ...CONDITION }),
        record({
          rule: v.literal('bound'),
          denominator: whole,
          special: v.optional(whole),
          potentials: v.optional(list(whole)),
          cuts: v.optional(pairs),
          cases: v.optional(pairs),
        }),
        record({ rule: v.literal('end') }),
      ],
      'a step with the rule case, bound or end',
    ),
  ),
});

export function writeProof({ cuts, steps, ...heading }: Proof): string {
  const lines = (items: readonly unknown[]): string =>
    `[${items.map((item) => `\n${JSON.stringify(item)}`).join(',')}\n]`;
  const fields = Object.entries({ format: FORMAT, version: VERSION, ...heading }).map(
    ([name, value]) => `"${name}": ${JSON.stringify(value)}`,
  );
  return `{\n${[...fields, `"cuts": ${lines(cuts)}`, `"steps": ${lines(steps)}`].join(',\n')}\n}\n`;
}

/** Checks the form alone. Whether the proof holds is for the checker to say. */
export function readProof(text: string): Proof {
  checkByteCount(text.length, 'The proof is');
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw new InputError('The proof is damaged: its text is cut short, or is not JSON.');
  }
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.number() }), json))
    throw new InputError(`This is not a proof: it lacks the format "${FORMAT}", or a version.`);
  if (json.version !== VERSION)
    throw new InputError(
      `The proof has format version ${json.version}, and this release of Tourbound reads version ${VERSION}.`,
    );
  const parsed = v.safeParse(PROOF, json, { abortEarly: true });
  if (!parsed.success) throw new InputError(`The proof is damaged: ${faultOf(parsed.issues[0])}.`);
  const { cities, directed, given, claim, cuts, steps } = parsed.output;
  return { cities, directed, given, claim, cuts, steps };
}

function faultOf({ path, expected, input, message, type }: v.BaseIssue<unknown>): string {
  const keys = path?.map(({ key }) => key) ?? [];
  const place = keys
    .map((key) => (typeof key === 'number' ? `item ${key + 1}` : quoted(String(key))))
    .join(', ');
  if (type === 'strict_object' && expected === 'never') return `${place} is no field of the format`;
  if (type === 'strict_tuple' && expected === 'never') return `${place} is one too many for a pair`;
  return `${place} ${input === undefined ? 'is missing' : `must be ${message}`}`;
}
