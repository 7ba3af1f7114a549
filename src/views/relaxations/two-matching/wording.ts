import type { MatchingState, MatchingStep } from '#solver/relaxations/two-matching/steps';
import { amount, counted, edgeName, setName, tex } from '../../notation';
import type { Explanation, Listing, Moment } from '../../presenting/presenter';
import { cutWords, fixingWords, LP_FAILED, type Words } from '../../presenting/edge-lp/cut-wording';
import { noRoom } from '../../presenting/pruning';

type At<Kind extends MatchingStep['kind']> = Moment<
  Extract<MatchingStep, { kind: Kind }>,
  MatchingState
>;

const LISTING: Listing = {
  title: '2-matching',
  lines: [
    'x ← the cheapest way to make every degree 2, by LP',
    'while x is fractional:',
    '  add the blossoms that it breaks; solve again',
    'L ← the cost of this 2-matching',
    'with reduction: fix edges with ⌈L + |c̄|⌉ ≥ U',
    'S ← the subtour with the fewest free edges',
    'make children that each break S',
  ],
};

export function explain(moment: Moment<MatchingStep, MatchingState>): Explanation {
  const { step, problem } = moment;
  const at = (line: number, place: string, words: Words): Explanation => ({
    trail: [place],
    listing: LISTING,
    line,
    ...words,
  });
  switch (step.kind) {
    case 'blossom-found':
      return at(2, 'blossom', cutWords(problem, step.cut, '2-matching'));
    case 'matching-found':
      return at(3, '2-matching', found({ ...moment, step }));
    case 'cut-short':
      return at(0, 'LP', {
        sentence: `Even with fractions of edges allowed, giving every city two edges costs at least ${amount(problem, step.lower)}. ${noRoom(moment, step.lower)} So the 2-matching itself is not needed.`,
        formula: `L \\ge ${tex(amount(problem, step.lower))}`,
      });
    case 'no-matching':
      return at(0, 'LP', {
        sentence:
          'The edges that this node allows cannot give every city exactly two edges. With no 2-matching, there is no tour.',
        formula: 'L = \\infty',
      });
    case 'lp-failed':
      return at(0, 'LP', { sentence: LP_FAILED });
    case 'edges-fixed':
      return at(4, 'reduced-cost fixing', fixingWords(moment, step));
    case 'tour-edge-chosen':
      return at(6, 'branching', {
        sentence: `This 2-matching is a tour, but the bound does not prove it the best one here. With no subtour to break, the node is split on the free edge ${edgeName(problem, step.edge, false)}: one child forces it, and the other forbids it.`,
      });
    case 'subtour-chosen':
      return at(5, `branching by ${step.rule.toUpperCase()}`, chosen({ ...moment, step }));
  }
}

function found({ problem, step, state: { subtours } }: At<'matching-found'>): Words {
  const cost = amount(problem, step.cost);
  const shape =
    subtours.length > 1
      ? `It falls into ${subtours.length} subtours`
      : 'It is a single cycle, and so a tour';
  if (step.previous === undefined) {
    return {
      sentence: `The cheapest way to give every city two edges, a 2-matching, costs ${cost}. Every tour is a 2-matching, so none costs less. ${shape}.`,
      formula: `L = \\min \\{\\, c\\,x : \\text{every degree is } 2 \\,\\} = ${tex(cost)}`,
    };
  }
  const [before, rise] = [step.previous, step.cost - step.previous].map((value) =>
    amount(problem, value),
  );
  return {
    sentence: `To obey the branch, the cheapest 2-matching swaps ${counted(step.entered.length, 'edge')} of its parent’s, and its cost ${rise === '0' ? 'stays at' : `rises by ${rise} to`} ${cost}. ${shape}.`,
    formula: `L = ${tex(before)} + ${tex(rise)} = ${tex(cost)}`,
  };
}

function chosen({ problem, step }: At<'subtour-chosen'>): Words {
  const { cities, free, rule } = step;
  const why = step.byChoice ? 'is your choice' : `has the fewest free edges, ${free.length}`;
  const how = {
    br2: 'A tour lacks at least one of them, so each child forbids one. A tour that lacks several lies in several children.',
    br3: 'A tour lacks at least one of them, so each child forbids one and forces those before it. No tour is in two children.',
    br4: 'A tour must leave S at some city, and that city then has at most one edge within S. Each child picks one city to be that one, and says which of its edges within S it may keep.',
    br5: 'A tour must leave S at some city, and that city then has at most one edge within S. Each child picks one city to be the first that does, and keeps the cities before it inside S.',
  }[rule];
  const byEdges = rule === 'br2' || rule === 'br3';
  return {
    sentence: `The subtour S = ${setName(problem, cities, 6)} ${why}. ${byEdges && step.byChoice ? how.replace('them', 'its free edges') : how}`,
    formula: byEdges
      ? `\\textstyle\\sum_{i, j \\in S} x_{ij} = ${cities.length} > |S| - 1 = ${cities.length - 1}`
      : '\\textstyle\\sum_{i \\in S,\\ j \\notin S} x_{ij} = 0 < 2',
  };
}
