/**
 * Reads claims out of a sentence. A claim is a regular expression with placeholders, and a function
 * of the step (see witness.ts) and of what the placeholders read. The function gives true or false,
 * or else a list of what each placeholder should have said, with `undefined` for "anything".
 */
import { amount, plainNumber } from '#views/notation';

/** For words that are true at every step, such as a definition. */
export const GENERAL = () => true;

const NUMBER = '−?(?:∞|\\d+(?:,\\d{3})*(?:\\.\\d+)?)';
const EDGE = '\\d+[–→]\\d+';
const listOf = (item) => `${item}(?:(?:, | and )${item})*(?: and [\\d,]+ more)?`;
const WORDS = { no: 0, never: 0, one: 1, once: 1, two: 2, twice: 2 };

export const numberIn = (text) =>
  WORDS[text] ??
  Number(
    text
      .replace('−', '-')
      .replace('∞', 'Infinity')
      .replace(/,| times/g, ''),
  );
const citiesIn = (text) => (text.match(/\d+/g) ?? []).map((city) => city - 1);
const edgesIn = (text, { size }) =>
  text
    .match(new RegExp(EDGE, 'g'))
    .map((name) => citiesIn(name).reduce((from, to) => from * size + to));

/** A list that was cut short has the `length` of the whole. */
function agrees(shown, length, wanted) {
  const all = new Set(wanted);
  return all.size === length && shown.every((item) => all.has(item));
}

/** Sums in another order may fall on either side of a rounding. */
const writtenAs = (write) => (text, wanted, at) =>
  [0, 1e-7, -1e-7].some((nudge) => write(at.problem, wanted + nudge) === text);

const PLACEHOLDERS = {
  /** A cost or bound, in scaled units. It must be written just as every other view writes it. */
  amount: {
    pattern: NUMBER,
    read: (text, at) => numberIn(text) * at.problem.scale,
    is: writtenAs(amount),
  },
  /** A share, a factor or a rate. */
  number: {
    pattern: NUMBER,
    read: numberIn,
    is: (text, wanted) =>
      Math.abs(numberIn(text) - wanted) < 0.00501 || plainNumber(wanted) === text,
  },
  count: { pattern: `${NUMBER}(?: times)?|${Object.keys(WORDS).join('|')}`, read: numberIn },
  city: {
    hasCities: true,
    pattern: '(?:[Cc]ity|[Rr]ow|[Cc]olumn) \\d+',
    read: (text) => citiesIn(text)[0],
  },
  node: { pattern: '[Nn]ode \\d+', read: (text) => citiesIn(text)[0] },
  edge: { hasCities: true, pattern: EDGE, read: (text, at) => edgesIn(text, at)[0] },
  edges: {
    hasCities: true,
    pattern: `${listOf(EDGE)}|[\\d,]+ (?:edges|arcs)`,
    read: (text, at) => (/[–→]/.test(text) ? edgesIn(text, at) : []),
    is(text, wanted, at) {
      const shown = this.read(text, at);
      return agrees(
        shown,
        shown.length + numberIn(/([\d,]+) (?:more|edges|arcs)/.exec(text)?.[1] ?? '0'),
        wanted,
      );
    },
  },
  /** "{1, 2}", "rows 1 and 2", or "the 7 marked rows". */
  set: {
    hasCities: true,
    pattern: `\\{[^}]*\\}|(?:[Rr]ow|[Cc]olumn)s? ${listOf('\\d+')}|[Tt]he \\d+ marked (?:row|column)s`,
    read: (text) => citiesIn(text.replace(/\d+ (?:cities|marked)/, '')),
    is(text, wanted) {
      const shown = this.read(text);
      return agrees(
        shown,
        Number(/(\d+) (?:cities|marked)/.exec(text)?.[1] ?? shown.length),
        wanted,
      );
    },
  },
  /** "1 → 3 → 2". */
  walk: {
    hasCities: true,
    pattern: '\\d+(?: ?→ ?\\d+)*',
    read: citiesIn,
    is: (text, wanted) => String(citiesIn(text)) === String(wanted),
  },
  /** "3, 4.5 and 1". */
  amounts: {
    pattern: listOf(NUMBER),
    read: String,
    is: (text, wanted, at) =>
      String(text.split(/, | and /)) === String(wanted.map((one) => amount(at.problem, one))),
  },
  /** Captures one of the alternatives in the brackets that follow it, as text. */
  word: { read: String },
};

const compiled = new Map();

function compile(claim) {
  if (!compiled.has(claim)) {
    const kinds = [];
    const source = claim
      .replace(/\((?!\?)/g, (bracket, place) => (claim[place - 1] === '\\' ? bracket : '(?:'))
      .replace(/\{([a-z]+)(?::([^}]*))?\}/g, (_, name, alternatives) => {
        kinds.push(PLACEHOLDERS[name]);
        return `(${alternatives ?? PLACEHOLDERS[name].pattern})`;
      });
    compiled.set(claim, { expression: new RegExp(source, 'g'), kinds });
  }
  return compiled.get(claim);
}

/** What a sentence may not say unless a claim covers it. The 1 of "1-tree" and the like is no number. */
const ASSERTION =
  /(?<![\w.-])\d+(?![\d-])|\b(?:least|lightest|cheapest|heaviest|dearest|largest|fewest|fewer|most|nearest|every|none|no|only)\b/gi;

/** Tests `claims` on `text`: which were made, which are false, and what none of them covers. */
export function judge(text, claims, at) {
  const [made, faults] = [[], []];
  let unread = text;
  for (const [claim, check] of claims) {
    const { expression, kinds } = compile(claim);
    for (const { 0: words, index, ...match } of text.matchAll(expression)) {
      const texts = kinds.map((_, place) => match[place + 1]);
      const values = kinds.map((kind, place) => texts[place] && kind.read(texts[place], at));
      const cities = kinds.flatMap((kind, place) =>
        kind.hasCities ? citiesIn(texts[place]?.replace(/[\d,]+ (more|edges|arcs)/, '') ?? '') : [],
      );
      const verdict = cities.every((city) => city < at.size) && check(at, ...values);
      const isRight = (wanted, place) =>
        wanted === undefined ||
        texts[place] === undefined ||
        (kinds[place].is?.(texts[place], wanted, at) ?? values[place] === wanted);
      if (Array.isArray(verdict) ? !verdict.every(isRight) : verdict !== true)
        faults.push({ claim, detail: `“${words}” should be ${JSON.stringify(verdict)}` });
      made.push(claim);
      unread =
        unread.slice(0, index) + ' '.repeat(words.length) + unread.slice(index + words.length);
    }
  }
  return { made, faults, unchecked: unread.match(ASSERTION) ?? [] };
}

/** The cities and edges that `text` names. */
export function namedIn(text, at) {
  const found = (name) =>
    [...text.matchAll(new RegExp(PLACEHOLDERS[name].pattern, 'g'))].map(([words]) =>
      PLACEHOLDERS[name].read(words, at),
    );
  return {
    edges: found('edge'),
    cities: [...text.matchAll(/[Cc]ity (\d+)/g)].map(([, city]) => city - 1),
    sets: [...text.matchAll(/\{[^}]*\}/g)].map(([words]) => PLACEHOLDERS.set.read(words)),
  };
}

export function numbersIn(text) {
  return (
    text
      .replaceAll('-', '−')
      .replaceAll('\\infty', '∞')
      .match(/−?(?:∞|\d+(?:\.\d+)?)/g) ?? []
  );
}
