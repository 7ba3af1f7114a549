import { arcId } from '#problem/edges';
import type { CityPair } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import { definitionsFor, methodById } from '#solver/methods/settings';
import type { Settings } from '#solver/methods/setting-definitions';
import type { RunActions, RunState } from '#store/run-store';
import { clamp } from '#views/drawing/drawing';
import type { Paper } from '#views/export/paper';
import { PAGE } from '#views/export/paper-files';
import { workedSolution } from '#views/export/worked-solution';
import { withAscentTables, type NumberedStep } from '#views/export/worked-solution-entries';
import { counted, edgeName, tourName } from '#views/notation';
import type { Position, Snapshot } from '#worker/protocol';
import { depict, type Depiction } from '#views/presenting/depiction';
import { resultHeadline } from '#views/presenting/search/result-wording';
import { drawSearchTree } from '#views/search-tree/export';
import type { SearchStep } from '#solver/search/search-steps';

type Run = RunState & RunActions;

export interface Listing {
  readonly byNode: boolean;
  /** Whether step 1 is the one on show, and not the run's first. */
  readonly fromHere?: boolean;
}

export interface Excerpt {
  /** Step numbers, both included. */
  readonly from?: number;
  readonly to?: number;
  readonly ascentTables: boolean;
  readonly onSlides?: boolean;
}

/** Nobody checks the working of a larger problem, and each node would take pages. */
const MOST_CITIES_WORKED = 16;

/** More would be a book, and for a large problem a file of many megabytes. */
function mostEntries(size: number): number {
  return size <= 100 ? 300 : 30;
}

/** Each step comes from the worker with a table of its edges. */
function mostSteps(size: number): number {
  return Math.round(clamp(5e6 / size ** 2, 30, 3000));
}

/** The steps that a worked solution can be made of, as fine as the transport's detail. Nothing if the run changes. */
export async function stepsOf(
  run: Run,
  { byNode, fromHere }: Listing,
): Promise<NumberedStep[] | undefined> {
  const { spec, info, snapshot: here } = run;
  const { problem } = spec;
  const detail = byNode ? 'node' : run.detail === 'edge' ? 'edge' : 'iteration';
  const most = byNode ? mostEntries(problem.size) : mostSteps(problem.size);
  const all = await run.query(async (queries) => {
    if (fromHere && here)
      return [here, ...(await queries.following(detail, most - 1, here.position))];
    return byNode ? queries.outline(most) : queries.following(detail, most);
  });
  if (!all || !info) return undefined;
  // Work by hand ends at the step on show: the rest would be the solver's.
  const end = spec.byHand ? here?.position : undefined;
  const { settings } = info;
  const drawn = (snapshot: Snapshot): Promise<Depiction> =>
    depict({ ...snapshot, state: snapshot.state, problem, settings });
  const steps: NumberedStep[] = [];
  let before: Position | undefined;
  for (const snapshot of all) {
    const { visit, step } = snapshot.position;
    if (end && (visit - end.visit || step - end.step) > 0) break;
    const depiction = await drawn(snapshot);
    const from = before?.visit === visit ? before : { visit, step: 0 };
    const skipped =
      byNode && before && depiction.presenter.working && problem.size <= MOST_CITIES_WORKED
        ? await run.query((queries) => queries.following('iteration', step - from.step - 1, from))
        : [];
    if (!skipped) return undefined;
    const working = (await Promise.all(skipped.map(drawn))).filter(({ presenter, moment }) =>
      presenter.working?.includes(moment.step.kind),
    );
    steps.push({ number: steps.length + 1, depiction, working });
    before = snapshot.position;
  }
  return steps;
}

export function paperOf(
  { spec, info, log, progress }: Run,
  steps: readonly NumberedStep[],
  { from = 1, to = Infinity, ascentTables, onSlides }: Excerpt,
): Promise<Paper> {
  const { problem, byHand, choices = {} } = spec;
  const chosen = steps.slice(from - 1, to);
  const wanted = ascentTables ? withAscentTables(chosen) : chosen;
  const entries = wanted.slice(0, mostEntries(problem.size));
  const { number } = entries[entries.length - 1];
  const { step, done, settings } = steps[number - 1].depiction.moment;
  const result = step as SearchStep;
  const isWhole = result.kind === 'finished';
  const isAskedFor = entries.length === wanted.length && to < steps.length;
  // An excerpt keeps the result to itself, since a lecture may not have got there.
  const summary = isWhole ? result.summary : byHand || isAskedFor ? undefined : progress?.summary;
  const preface = conditionsOf(spec, settings);
  if (summary) {
    const supposes = Boolean(choices.forced?.length || choices.forbidden?.length);
    const by = summary.tour ? `, by ${tourName(problem, summary.tour)}` : '';
    preface.push(`${resultHeadline(problem, summary, settings, supposes)}${by}.`);
  }
  const { visit, step: place } = chosen[0].depiction.moment.position;
  if (visit + place > 0) preface.push('The run’s earlier steps are left out.');
  const rest =
    byHand && number === steps.length
      ? 'The work by hand has got this far.'
      : `The run goes on after step ${number}. A later range of steps, or one step a node, covers more of it.`;
  const hasTree = log.nodes.length > 1 && done > 1 && done <= log.visits.length;
  return workedSolution({
    problem,
    preface,
    entries,
    onSlides,
    ending: isWhole || isAskedFor ? undefined : rest,
    tree: hasTree ? drawSearchTree(log, done, problem, info?.directed ?? false) : undefined,
  });
}

/** From the start, as a page to print. Work by hand keeps all of its moves. */
export async function workedSolutionOf(run: Run, byNode: boolean): Promise<string | undefined> {
  const steps = await stepsOf(run, { byNode });
  return (
    steps && PAGE.write(await paperOf(run, steps, { ascentTables: !byNode && !run.spec.byHand }))
  );
}

function conditionsOf(
  { problem, method, settings = {}, choices = {}, byHand }: RunSpec,
  inForce: Settings,
): string[] {
  const definitions = definitionsFor(inForce);
  const changes = Object.entries(settings).flatMap(([id, value]) => {
    const definition = definitions[id];
    if (!definition) return [];
    const words =
      definition.type === 'choice'
        ? definition.options[String(value)]
        : definition.type === 'toggle'
          ? value
            ? 'on'
            : 'off'
          : (value ?? 'none');
    return [`${definition.label}: ${words}.`];
  });
  const supposing = (word: string, pairs: readonly CityPair[] = []): string[] =>
    pairs.map(
      (pair) => `${edgeName(problem, arcId(problem.size, ...pair), !problem.symmetric)} is ${word}`,
    );
  const whatIfs = [
    ...supposing('forced', choices.forced),
    ...supposing('forbidden', choices.forbidden),
  ];
  return [
    [
      `${counted(problem.size, 'city', 'cities')}. Method: ${methodById(method).name}${byHand ? ', worked by hand' : ''}.`,
      ...changes,
    ].join(' '),
    ...(whatIfs.length > 0 ? [`Everything here supposes that ${whatIfs.join(', and ')}.`] : []),
  ];
}
