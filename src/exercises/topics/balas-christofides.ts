/** An assignment that reduction alone gives, so that its duals are everyone's, and on which each procedure asked gains. */
import { listed } from '#formats/phrases';
import { zerosOf } from '#solver/by-hand/matrix-sheet';
import { judge } from '#solver/relaxations/restricted-lagrangean/judge/index';
import type {
  LagrangeanFacts,
  LagrangeanSheet,
  Proposal,
} from '#solver/relaxations/restricted-lagrangean/judge/sheet';
import { Desk } from '../desk';
import type { Graph, Question } from '../exercise';
import type { Topic } from '../topic';
import { BLANK_GRAPH, Words } from '../words';
import * as work from './matrix-work';

type OwnDesk = Desk<LagrangeanSheet, LagrangeanFacts>;

const SETTINGS = {
  procedure1: true,
  procedure2: true,
  procedure3: true,
  tourSearch: true,
  branching: 'br3',
  subtour: 'fewest-free-arcs',
};
const MOST_MULTIPLIERS = 5;

const PROCEDURES = [
  {
    kind: 'cutset',
    text: 'Procedure 1. An arc is admissible if its reduced cost is 0. Take the first city from which admissible arcs do not reach every city, and let R be the cities that they do reach. Give the cutset of R the largest multiplier λ that it admits. Repeat while there is such a city. Give each R and λ, the new matrix, and the bound.',
    none: 'Admissible arcs lead from every city to every other, so procedure 1 gains nothing.',
    also: 'Other sets that no admissible arc leaves, or another order, are valid. They may give another bound.',
  },
  {
    kind: 'cover',
    text: 'Procedure 2. On a subtour S, draw lines through some of its rows and columns, so that each of its assigned cells is covered once, no zero is covered twice, and no zero outside S × S is covered. Use a row wherever you can. Take the first subtour that has such lines, and give it the largest multiplier μ that they admit. Repeat with the other subtours. Give the lines, each μ, the new matrix, and the bound.',
    none: 'No subtour has such lines, so procedure 2 gains nothing.',
    also: 'Other valid lines, or another order of the subtours, may give another μ and another bound.',
  },
  {
    kind: 'articulation',
    text: 'Procedure 3. Take the first city whose removal splits the admissible graph, ignoring directions, and let S be the smallest part. Give the largest multiplier ν that the arcs between S and the other parts admit. Repeat while there is such a city. Give each ν, the new matrix, and the bound.',
    none: 'No city splits the admissible graph, so procedure 3 gains nothing.',
    also: 'Another articulation point, or another part, is valid, and may give another bound.',
  },
];

interface Applied {
  readonly terms: readonly (Proposal & { readonly multiplier: number })[];
  readonly sheet: LagrangeanSheet;
}

function apply(desk: OwnDesk, kind: string): Applied {
  const terms = [];
  while (!desk.isSettled) {
    if (desk.make(kind).code === 'none-left') break;
    const finding = desk.make('multiplier');
    if (finding.code === 'multiplier-set') terms.push(finding);
  }
  return { terms, sheet: desk.sheet };
}

function termOf(words: Words, term: Applied['terms'][number]): string {
  const { kind, cities, pivot = 0 } = term.inequality;
  const set = `${kind === 'cutset' ? 'R' : 'S'} = ${words.set(cities)}`;
  const amount = words.amount(term.multiplier);
  if (kind === 'cutset') return `${set} has λ = ${amount}.`;
  return kind === 'subtour'
    ? `${set}, with lines on ${words.lines(term)}, has μ = ${amount}.`
    : `Without ${words.city(pivot)}, ${set} has ν = ${amount}.`;
}

function admissibleGraph(sheet: LagrangeanSheet): Graph {
  const others = zerosOf(sheet).filter((arc) => !sheet.solution.includes(arc));
  return { type: 'graph', caption: 'Admissible graph', edges: sheet.solution, others };
}

export const balasChristofides: Topic = ({ problem, level, own }) => {
  const desk = new Desk(judge, problem, 'balas-christofides', SETTINGS);
  const reduced = work.reduce(desk);
  if (!own && !work.isComplete(desk, desk.model('lines'))) return undefined;
  const rounds = work.assign(desk);
  const root = desk.sheet;
  if (!own && (root.solved || work.isTied(root))) return undefined;
  const procedures = PROCEDURES.slice(0, level === 3 ? 3 : 2);
  const applied: Applied[] = [];
  for (const { kind } of procedures) {
    applied.push(apply(desk, kind));
    if (!own && applied.some(({ terms }) => terms.length === 0)) return undefined;
  }
  const suits = applied.flatMap(({ terms }) => terms).length <= MOST_MULTIPLIERS;
  if (!suits && !own) return undefined;
  const found = level === 3 && !desk.isSettled ? desk.make('admissible-tour') : undefined;
  const tested = desk.asks('tight') ? desk.make('tight') : undefined;
  return {
    desk,
    suits,
    write() {
      const words = new Words(problem, true);
      const { terms, total, trial, solved } = desk.sheet;
      const questions: Question[] = [
        work.reductionQuestion(words, reduced),
        {
          text: `Find a cheapest assignment ${own ? 'by the Hungarian method' : 'among the zeros'}. Give its cost and its cycles, and draw the arcs whose reduced cost is 0.`,
          ...work.assignmentAnswer(words, rounds, root, admissibleGraph(root)),
          blanks: [...(own ? [words.blankMatrix(''), words.blankMatrix('')] : []), BLANK_GRAPH],
        },
        ...applied.map(({ terms: added, sheet }, index): Question => {
          const { text, none, also } = procedures[index];
          const bound = `The bound is ${words.amount(sheet.total)}.`;
          const told = added.map((term) => termOf(words, term)).join(' ');
          return {
            text,
            answer: `${told || (root.solved ? 'The assignment is a tour, so nothing can be gained.' : none)} ${bound}`,
            value: words.value(sheet.total),
            also: told ? also : undefined,
            blanks: [
              words.blankMatrix('For your working'),
              words.blankMatrix('Afterwards'),
              BLANK_GRAPH,
            ],
            working: told
              ? [
                  work.matrixOf(words, 'Afterwards', sheet, { boxed: sheet.solution }),
                  admissibleGraph(sheet),
                ]
              : [],
          };
        }),
      ];
      const slacks = tested?.code === 'tightness-tested' ? tested.slacks : [];
      const slack = terms.flatMap(({ cities }, place) =>
        slacks[place] > 0 ? words.set(cities) : [],
      );
      if (level === 3)
        questions.push({
          text: 'Is there a tour of admissible arcs? If so, what does it cost, and does the bound prove it optimal?',
          answer:
            trial && found?.code === 'admissible-tour'
              ? `${words.cycle(trial.tour)} costs ${words.amount(found.cost)}. ${solved ? 'That equals the bound, so it is optimal.' : `That is above the bound of ${words.amount(total)}, since it has slack in the inequality of ${listed(slack)}. So it is not proved optimal.`}`
              : root.solved
                ? 'The assignment itself is one, and is optimal.'
                : 'There is none.',
          also: trial && 'There may be other tours of admissible arcs, at other costs.',
        });
      return {
        given: '',
        task: `Reduce rows and then columns, find the assignment, and raise its bound by procedures ${level === 3 ? '1 to 3. Then seek a tour of admissible arcs' : '1 and 2, each until it has nothing left'}.`,
        goal: { until: 'procedure', number: level === 3 ? 5 : 3 },
        questions,
      };
    },
  };
};
