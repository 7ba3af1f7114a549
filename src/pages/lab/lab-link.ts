/** A form as a URL: the settings in the query, and the problem in the fragment as in any other link. */
import * as v from 'valibot';
import { isRunFragment, readFragment, writeFragment } from '#formats/saved-run/link';
import { RUN } from '#formats/saved-run/schema';
import { MAX_SEED } from '#problem/generators';
import { InputError } from '#problem/input-error';
import { DEFAULT_METHOD } from '#solver/methods/methods';
import { checkChanges, methodById } from '#solver/methods/settings';
import { CONTENDERS, LIMITS, VIEWS, type Form } from './lab-state';

function between(least: number, most: number, words: string): v.GenericSchema<string, number> {
  const rule = `must be ${words} from ${least} to ${most}`;
  return v.pipe(
    v.string(),
    v.transform(Number),
    v.number(rule),
    v.minValue(least, rule),
    v.maxValue(most, rule),
  );
}

const LIST = `must list ${CONTENDERS.least} to ${CONTENDERS.most} methods`;

const QUERY = v.partial(
  v.object({
    view: v.picklist(VIEWS, `must be one of ${VIEWS.join(', ')}`),
    scope: v.picklist(['quick', 'full'], 'must be quick or full'),
    seed: v.pipe(between(0, MAX_SEED, 'a whole number'), v.integer('must be a whole number')),
    limit: between(LIMITS.least, LIMITS.most, 'a number of seconds'),
    contenders: v.pipe(
      v.string(),
      v.parseJson(undefined, LIST),
      v.array(
        v.object({ method: v.string(LIST), settings: v.optional(RUN.entries.settings, {}) }, LIST),
        LIST,
      ),
      v.minLength(CONTENDERS.least, LIST),
      v.maxLength(CONTENDERS.most, LIST),
    ),
  }),
);

/** The query and fragment. Nothing if they cannot hold the problems. */
export async function writeLabLink(form: Form): Promise<string | undefined> {
  const { view, problem, contenders, scope, seed, limit, files } = form;
  const query = (own: Record<string, string>): string =>
    `?${new URLSearchParams({ page: 'lab', view, ...own, limit: String(limit) })}`;
  if (view === 'filtering' && files.length > 0) return undefined;
  if (view !== 'compare' && view !== 'ladder') return query({ scope, seed: String(seed) });
  const fragment = await writeFragment({ spec: { problem, method: DEFAULT_METHOD } });
  return (
    fragment &&
    query(view === 'compare' ? { contenders: JSON.stringify(contenders) } : {}) + fragment
  );
}

/** Throws an `InputError` that names the part at fault. */
export async function readLabLink(search: string, fragment: string): Promise<Partial<Form>> {
  const parsed = v.safeParse(QUERY, Object.fromEntries(new URLSearchParams(search)));
  if (!parsed.success) {
    const [{ path, message }] = parsed.issues;
    throw new InputError(`This link's "${String(path?.[0].key)}" ${message}.`);
  }
  const { contenders: listed, ...rest } = parsed.output;
  const contenders = listed?.map(({ method, settings = {} }) => ({ method, settings }));
  for (const { method, settings } of contenders ?? []) checkChanges(methodById(method), settings);
  const problem = isRunFragment(fragment) && (await readFragment(fragment)).spec.problem;
  return { ...rest, ...(contenders && { contenders }), ...(problem && { problem }) };
}
