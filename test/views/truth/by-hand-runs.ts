/** Runs by hand for the checks: random valid moves, and beside them the nearest wrong ones. */
import { seededRandom } from '#problem/random';
import { BALAS_CHRISTOFIDES_EXAMPLE, LITTLE_EXAMPLE } from '#problem/worked-examples';
import { Referee } from '#solver/by-hand/referee';
import { JUDGE_LOADERS } from '#solver/methods/judge-loaders';
import { complete } from '#solver/solve';
import { randomPlay } from '../../support/random-play';
import { scenarioProblem } from '../../support/scenarios';
import { range, staged } from './witness';
import { HOMEWORK, TWO_TRIANGLES } from '../../support/homework';

const KINDS = [
  'costs from 1 to 100',
  'ties and zeros',
  'clusters',
  'missing edges',
  'negative costs',
  'two halves that share one city',
];
const EXAMPLES_OF_EACH = 1;
const found = new Map();

/** The model answer, and answers that differ from it in one place. */
function nearAnswers(model, sheet, { size }, random) {
  const [city, edge] = [() => random.below(size), () => random.below(size * size)];
  const changed = (list, by) => {
    const place = random.below(list.length);
    return [
      list.slice(1),
      [...list, by(list[place])],
      list.length ? list.with(place, by(list[place])) : [by()],
    ];
  };
  const other = (value) =>
    [
      (value ?? 9) + 1,
      (value ?? 9) - 1,
      -value,
      0,
      value * 2,
      value / 2,
      1e9,
      Math.round(value),
      Math.round(10 * value) / 10,
    ][random.below(9)];
  return [
    model,
    { option: 'none' },
    ...['remove', 'force', 'keep', 'br6', 'br7', 'br8', 'labels'].map((option) => ({
      ...model,
      option,
    })),
    ...range(2).flatMap(() => [
      ...changed(model.values ?? [], other).map((values) => ({ ...model, values })),
      ...['edges', 'forced'].flatMap((of) =>
        changed(model[of] ?? [], edge).map((list) => ({ ...model, [of]: list })),
      ),
      ...['cities', 'rows', 'columns'].flatMap((of) =>
        changed(model[of] ?? [], city).map((list) => ({
          ...model,
          option: model.option?.replace('none', ''),
          [of]: list,
        })),
      ),
    ]),
    { cities: range(size) },
    { cities: [0, 1, 1] },
    { values: model.values?.slice(0, -1) },
    { values: model.values?.map((value, place) => (place === 2 ? value / 2 : value)) },
    { cities: range(size).filter((own) => !model.cities?.includes(own)) },
    { edges: range(size).map((from) => from * size + ((from + 1) % size)) },
    { ...model, edges: model.edges?.slice(1), values: model.values?.slice(1) },
    { values: model.values?.map((value, place) => (place === 1 ? value : 2 * value)) },
    ...sheet.solution.flatMap((own) => [{ option: 'br7', edges: [own] }]),
    ...(sheet.subtours ?? []).map((rows) => ({ rows })),
    ...(sheet.total ? [{ values: [model.values?.[0], sheet.total] }] : []),
    ...range(size * size)
      .flatMap((own) => [null, 1, 4].map((rise) => ({ edges: [own], values: [rise] })))
      .filter(() => sheet.stage === 'rest'),
    { cities: range(size).sort(() => random.fraction() - 0.5) },
    { rows: range(size) },
    { values: range(size).map(() => 0) },
  ];
}

/** A few of each refusal and remark, as steps on the sheet that they speak of. */
function stage(referee, random) {
  return (witnesses) =>
    witnesses
      .filter(
        (at, index) =>
          at.step.asks?.length > 0 &&
          (index % 3 === 0 || at.step.asks.length < 5 || at.step.asks[0] === 'delete'),
      )
      .flatMap((at) => {
        const { problem, settings, upperBound, cutoff, state: sheet } = at;
        const given = {
          problem,
          settings,
          upperBound,
          cutoff,
          depth: at.node,
          prunes: (bound) => at.prunes(bound),
        };
        return [...at.step.asks, 'finish'].flatMap((kind) =>
          nearAnswers(referee.model(sheet, { kind }, given) ?? {}, sheet, problem, random).flatMap(
            (answer) => {
              const move = { ...answer, kind };
              const {
                refusal,
                finding = refusal,
                remark,
                sheet: state = sheet,
                tour,
              } = referee.rule(sheet, move, given);
              const shape = [
                finding.slip,
                finding.procedure,
                finding.rise === Infinity,
                finding.left > 0,
                finding.atSpecial,
                finding.evidence?.length === 0,
                finding.term?.kind,
              ];
              const key = [finding.code, remark?.code, ...shape].join();
              const improves = tour && at.costOf(at.arcsOf(tour)) < cutoff;
              if (improves || found.get(key) >= EXAMPLES_OF_EACH) return [];
              found.set(key, (found.get(key) ?? 0) + 1);
              return [staged(at, { finding, remark, move, by: 'user' }, state)];
            },
          ),
        );
      });
}

async function played(method, id, seed, more = {}) {
  const problem =
    more.problem ??
    scenarioProblem(
      KINDS[seed % KINDS.length],
      id === 'one-tree' ? 5 + (seed % 2) : 6,
      id === 'one-tree',
      seed,
      more,
    );
  const { judge } = await complete(JUDGE_LOADERS[id]());
  const first = await randomPlay({ problem, method }, seed);
  const upperBound = (first.search.summary().cost ?? 90) + 4;
  const settings =
    seed % 3 ? { upperBound, upperBoundIs: seed % 3 === 1 ? 'known' : 'at-most' } : {};
  const { spec } = seed % 3 ? await randomPlay({ problem, method, settings }, seed) : first;
  return { ...spec, steps: 60, stage: stage(new Referee(judge), seededRandom(seed)) };
}

/** The solver's own moves, which go further into a method than random ones do. */
async function shown(method, id, problem, steps, more = {}) {
  const { judge } = await complete(JUDGE_LOADERS[id]());
  return {
    problem,
    method,
    byHand: true,
    steps,
    ...more,
    stage: stage(new Referee(judge), seededRandom(steps)),
  };
}

const moves = (...list) => ({ choices: { atNode: { 0: { moves: list } } } });

export const runs = await Promise.all([
  ...[0, 1, 2, 3].map((seed) => played('held-karp', 'one-tree', seed)),
  played('held-karp', 'one-tree', 12, { fixedEdges: [[0, 1]] }),
  ...[0, 1, 3].map((seed) => played('eastman', 'assignment', seed)),
  ...[3, 5].map((seed) => played('little-reduction', 'row-column', seed)),
  ...[2, 5].map((seed) => played('balas-christofides', 'restricted-lagrangean', seed)),
  shown('little-reduction', 'row-column', LITTLE_EXAMPLE, 55),
  shown('balas-christofides', 'restricted-lagrangean', BALAS_CHRISTOFIDES_EXAMPLE, 26),
  shown('balas-christofides', 'restricted-lagrangean', TWO_TRIANGLES, 30),
  shown('volgenant-jonker', 'one-tree', { ...HOMEWORK, fixedEdges: [[0, 1]] }, 9, {
    settings: { stepRule: 'none' },
  }),
  ...[
    ['ties and zeros', 21, 12],
    ['ties and zeros', 49, 15],
    ['two halves that share one city', 1, 16],
    ['clusters', 11, 23],
  ].map(([kind, seed, steps]) =>
    shown(
      'balas-christofides',
      'restricted-lagrangean',
      scenarioProblem(kind, 6, false, seed),
      steps,
    ),
  ),
  shown('benchimol', 'one-tree', scenarioProblem('missing edges', 5, true, 10), 10, {
    settings: { stepRule: 'none' },
  }),
  // With 3–6 removed, the replacement cost of 2–3 is higher than it was.
  shown('held-karp', 'one-tree', HOMEWORK, 7, {
    settings: { upperBound: 114, upperBoundIs: 'known' },
    ...moves(
      { kind: 'bound', values: [106] },
      { kind: 'exchange', edges: [17], values: [14] },
      { kind: 'verdict', option: 'remove' },
      { kind: 'exchange', edges: [8], values: [20] },
    ),
  }),
]);
