/** A moment in words and pictures: its relaxation's own, with what the search adds. */
import type { SearchStep } from '#solver/search/search-steps';
import { citiesNamedIn } from '../notation';
import type { GraphScene, MatrixScene } from '../scene';
import { loadedPresenter, loadPresenter } from './load-presenter';
import type { Explanation, Moment, Presenter } from './presenter';
import { graphWithSearch, matrixWithSearch, plainGraph, plainMatrix } from './search/drawing';
import { explanationWithSearch } from './search/remarks';
import { explainSearch } from './search/wording';
import type { NodeState, Step } from '#solver/search/step';

export interface Depiction {
  readonly moment: Moment;
  readonly presenter: Presenter;
  /** The moment as the presenter's drawing takes it. Absent while there is no relaxed solution. */
  readonly own?: Moment<Step | undefined, NodeState>;
  readonly graph: GraphScene;
  readonly matrix: MatrixScene;
  readonly explanation: Explanation;
}

/** The relaxation whose presenter a moment needs. */
export function familyOf({ step, state, settings }: Moment): string {
  return (
    [step.family, state?.family].find((family) => family && family !== 'search') ??
    String(settings.relaxation)
  );
}

export async function depict(moment: Moment): Promise<Depiction> {
  return depictWith(await loadPresenter(familyOf(moment)), moment);
}

const depictions = new WeakMap<Moment['position'], Depiction>();

/** Nothing until the presenter has been loaded. All views of one snapshot share the result. */
export function depictIfLoaded(moment: Moment): Depiction | undefined {
  const presenter = loadedPresenter(familyOf(moment));
  if (presenter && !depictions.has(moment.position))
    depictions.set(moment.position, steadied(depictWith(presenter, moment)));
  return depictions.get(moment.position);
}

/** By a run's settings object, which stands for the run. */
const lastOfRace = new WeakMap<Moment['settings'], Depiction>();

/** A race's graph and matrix change only with its best tour, and are not drawn again until then. */
function steadied(depiction: Depiction): Depiction {
  const { moment, presenter } = depiction;
  if (moment.step.kind !== 'searching') return depiction;
  const last = lastOfRace.get(moment.settings);
  const { graph, matrix } = last?.moment.bestCost === moment.bestCost ? last : depiction;
  const steady = { moment, presenter, graph, matrix, explanation: depiction.explanation };
  lastOfRace.set(moment.settings, steady);
  return steady;
}

export function depictWith(presenter: Presenter, moment: Moment): Depiction {
  const { step, state } = moment;
  const ofSearch = step.family === 'search';
  const own =
    state && state.family !== 'search'
      ? { ...moment, state, step: ofSearch ? undefined : step }
      : undefined;
  // Lazily, since a pane that is not on show should cost nothing.
  let graph: GraphScene | undefined;
  let matrix: MatrixScene | undefined;
  let explanation: Explanation | undefined;
  const explain = (): Explanation =>
    (explanation ??= explanationWithSearch(
      own && !ofSearch
        ? presenter.explain({ ...own, step })
        : explainSearch({ ...moment, step: step as SearchStep }, presenter.solutionName),
      moment,
    ));
  return {
    moment,
    presenter,
    own,
    get graph() {
      return (graph ??= {
        ...graphWithSearch(own ? presenter.drawGraph(own) : plainGraph(moment), moment),
        namedCities: citiesNamedIn(moment.problem, explain().sentence),
      });
    },
    get matrix() {
      return (matrix ??= matrixWithSearch(
        own ? presenter.drawMatrix(own) : plainMatrix(moment),
        moment,
      ));
    },
    get explanation() {
      return explain();
    },
  };
}
