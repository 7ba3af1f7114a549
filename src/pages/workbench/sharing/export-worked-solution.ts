import { arcId } from '#problem/edges';
import type { CityPair } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import { definitionsFor, methodById } from '#solver/methods/settings';
import type { Settings } from '#solver/methods/setting-definitions';
import type { RunActions, RunState } from '#store/run-store';
import { paletteOf } from '#views/controls/use-palette';
import { fixedPaint } from '#views/drawing/svg-attributes';
import { printablePage } from '#views/export/printable-page';
import { workedSolutionHtml } from '#views/export/worked-solution';
import { counted, edgeName, tourName } from '#views/notation';
import { depict } from '#views/presenting/depiction';
import { resultHeadline } from '#views/presenting/search/result-wording';
import { drawSearchTree } from '#views/search-tree/export';
import type { SearchStep } from '#solver/search/search-steps';

/** More would be a book, and for a large problem a file of many megabytes. */
function mostSteps(size: number): number {
  return size <= 100 ? 300 : 30;
}

/** Step by step, it is as fine as the transport's detail. */
export async function workedSolutionOf(
  run: RunState & RunActions,
  byNode: boolean,
): Promise<string | undefined> {
  const { spec, info, log } = run;
  const { problem } = spec;
  const detail = run.detail === 'edge' ? 'edge' : 'iteration';
  const most = mostSteps(problem.size);
  const all = await run.query((queries) =>
    byNode ? queries.outline(most) : queries.following(detail, most),
  );
  if (!all || !info) return undefined;
  // Work by hand ends at the step on show: the rest would be the solver's.
  const end = spec.byHand ? run.snapshot?.position : undefined;
  const snapshots = all.filter(
    ({ position }) => !end || (position.visit - end.visit || position.step - end.step) <= 0,
  );
  const { settings } = info;
  const steps = await Promise.all(
    snapshots.map((snapshot) => depict({ ...snapshot, state: snapshot.state, problem, settings })),
  );
  const last = snapshots[snapshots.length - 1];
  const step = last.step as SearchStep;
  const isWhole = step.kind === 'finished';
  const summary = isWhole ? step.summary : end ? undefined : run.progress?.summary;
  const tour = summary?.tour && tourName(problem, summary.tour);
  const body = await workedSolutionHtml(
    {
      problem,
      steps,
      preface: [
        ...conditionsOf(spec, settings),
        ...(summary
          ? [
              `${resultHeadline(problem, summary, settings, Boolean(spec.choices?.forced?.length || spec.choices?.forbidden?.length))}${tour ? `, by ${tour}` : ''}.`,
            ]
          : []),
      ],
      ending: isWhole
        ? undefined
        : snapshots.length < all.length
          ? 'The work by hand has got this far.'
          : `The run goes on. These are its first ${counted(steps.length, 'step')}${byNode ? '' : '; the export “Each node” covers more of it'}.`,
      tree:
        log.nodes.length > 1 && last.done > 1 && last.done <= log.visits.length
          ? drawSearchTree(log, last.done, problem, info.directed)
          : undefined,
    },
    fixedPaint(paletteOf('light')),
  );
  return printablePage(`${problem.name}: a worked solution`, body);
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
