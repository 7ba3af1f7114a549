/** The sentences and pictures of the heuristic that eliminates cities. */
import { endsOf, FORCED } from '#problem/edges';
import type {
  ColumnStep,
  Eliminated,
  MasterState,
} from '#solver/relaxations/column-generation/steps';
import { amount, cityName, counted, plainNumber, tex } from '../../notation';
import { inRole, type Marks } from '../../presenting/edge-lp/fractional';
import type { Explanation, Listing, Moment } from '../../presenting/presenter';
import { noRoom, wanted } from '../../presenting/pruning';

export type EliminationStep = Extract<ColumnStep, { trial: MasterState }>;
type At<Kind extends EliminationStep['kind']> = Moment<Extract<EliminationStep, { kind: Kind }>>;

const LISTING: Listing = {
  title: 'A tour by eliminating cities',
  lines: [
    'until the edges make a tour:',
    '  take each city whose two largest x are near 1',
    '  if there is none: take the clearest city',
    '  fix each between its two neighbours',
    '  generate columns for what is left',
    'keep the tour, unless its cost ≥ U',
  ],
};

export function explainElimination(moment: Moment<EliminationStep>): Explanation {
  const { step } = moment;
  const words =
    step.kind === 'cities-eliminated' ? fixed({ ...moment, step }) : ended({ ...moment, step });
  return { trail: ['eliminating cities'], listing: LISTING, ...words };
}

type Words = Pick<Explanation, 'sentence' | 'formula' | 'line'>;

function neighboursOf(size: number, { city, edges }: Eliminated): number[] {
  return edges.flatMap((edge) => endsOf(size, edge).filter((end) => end !== city));
}

function fixed({ problem, step }: At<'cities-eliminated'>): Words {
  const { eliminated, threshold, left, mixture } = step;
  const example = eliminated[eliminated.length - 1];
  const { city, values } = example;
  const neighbours = neighboursOf(problem.size, example);
  const between = neighbours.map((other) => cityName(problem, other)).join(' and ');
  const name = cityName(problem, city);
  const start = {
    first: 'The mixture can suggest a tour. ',
    same: '',
    new: 'New columns give a mixture that keeps the fixed edges. ',
  }[mixture];
  const isEvident = values[1] >= threshold;
  const guess = !isEvident
    ? `No city that is left can be fixed by two edges with x ≥ ${threshold}, so we guess at the clearest: ${name} goes between ${between}.`
    : eliminated.length === 1
      ? `Two edges with x ≥ ${threshold} make it evident that ${name} belongs between ${between}, so it is fixed there.`
      : `At ${eliminated.length} cities, two edges have x ≥ ${threshold}, so each is fixed between those evident neighbours: ${name}, for one, between ${between}.`;
  const rest =
    left > 0 ? `That leaves ${counted(left, 'city', 'cities')} to place.` : 'The rest follows.';
  const weights = neighbours.map(
    (other, index) => `x_{${city + 1},${other + 1}} = ${plainNumber(values[index])}`,
  );
  return {
    sentence: `${start}${guess} ${rest}`,
    formula: weights.join(', \\quad '),
    line: isEvident ? 1 : 2,
  };
}

function ended(moment: At<'elimination-ended'>): Words {
  const { problem, step, cutoff } = moment;
  const lower = amount(problem, step.lower);
  const guesses = 'The fixed edges were only guesses, so they are freed again.';
  switch (step.outcome) {
    case 'tour':
      return {
        sentence: `With those cities fixed, the minimum 1-tree becomes a tour, of cost ${lower}${step.lower < cutoff ? '' : `, but we need ${wanted(moment)}`}. ${guesses}`,
        formula: `c = ${tex(lower)}`,
        line: 5,
      };
    case 'too-dear':
      return {
        sentence: `With those cities fixed, the bound is ${lower}. ${noRoom(moment, step.lower)} ${guesses}`,
        formula: `L(\\pi) = ${tex(lower)}`,
        line: 4,
      };
    case 'stuck':
      return { sentence: `The heuristic cannot complete a tour from here. ${guesses}`, line: 4 };
  }
}

/** The heuristic works on a mixture of its own. */
export function mixtureShown({
  step,
  state,
}: Moment<ColumnStep | undefined, MasterState>): MasterState {
  return step && 'trial' in step ? step.trial : state;
}

export function eliminationMarks(size: number, step: EliminationStep): Marks {
  const { solution, edgeStates } = step.trial;
  const earlier = inRole(
    'fixed',
    [...solution].filter((edge) => edgeStates[edge] === FORCED),
  );
  if (step.kind === 'elimination-ended') {
    const legend = { fixed: 'fixed on trial', 'trial-tour': 'tour found' };
    return { edges: earlier, trialTour: step.tour, legend };
  }
  const example = step.eliminated[step.eliminated.length - 1];
  const edges = new Set(step.eliminated.flatMap((eliminated) => eliminated.edges));
  return {
    edges: [
      ...earlier,
      ...inRole(
        'focus',
        [...edges].filter((edge) => edgeStates[edge] !== FORCED),
      ),
    ],
    focusCities: [example.city, ...neighboursOf(size, example)],
    legend: {
      fixed: 'fixed on trial',
      focus: 'fixed now',
      'focus-city': 'a city and its neighbours',
    },
  };
}
