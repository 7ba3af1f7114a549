import type { ColumnStep, MasterState } from '#solver/relaxations/column-generation/steps';
import { iterationOf } from '../../bounds/standing';
import { amount, counted, edgeName, plainNumber, tex, texTerm } from '../../notation';
import type { Explanation, Listing, Moment } from '../../presenting/presenter';
import { LP_FAILED, type Words } from '../../presenting/edge-lp/cut-wording';
import { noRoom } from '../../presenting/pruning';
import { explainElimination } from './elimination';
import { averageDegrees } from './average-degrees';

type At<Kind extends ColumnStep['kind']> = Moment<Extract<ColumnStep, { kind: Kind }>, MasterState>;

const LISTING: Listing = {
  title: 'Column generation',
  lines: [
    'start with a few 1-trees',
    'repeat:',
    '  y ← their cheapest mixture with degrees 2',
    '  θ, π ← the duals of that master LP',
    '  T ← the minimum 1-tree under c + πᵢ + πⱼ',
    '  if L(π) < θ: T joins the master',
    'until L(π) = θ, the Held–Karp bound',
    'choose a fractional edge to branch on',
  ],
};

export function explain(moment: Moment<ColumnStep, MasterState>): Explanation {
  const { step, problem } = moment;
  const at = (line: number, place: string, words: Words): Explanation => ({
    trail: step.iteration ? [`iteration ${iterationOf(step)}`, place] : [place],
    listing: LISTING,
    line,
    ...words,
  });
  switch (step.kind) {
    case 'first-tree': {
      const lower = amount(problem, step.lower);
      const why =
        moment.node > 0
          ? 'The node starts from the minimum 1-tree that obeys its branch, under its parent’s best π'
          : 'Some edges are missing or fixed here, so the search for a mixture starts from just the minimum 1-tree';
      return at(0, 'first 1-tree', {
        sentence: `${why}. It gives the bound ${lower}, and joins the master LP, which mixes 1-trees, as tree ${step.column.number}.`,
        formula: `L(\\pi) = ${tex(lower)}`,
      });
    }
    case 'master-solved':
      return at(step.start === 'wheels' ? 0 : 2, 'master', solved({ ...moment, step }));
    case 'tree-priced':
      return at(step.verdict === 'enters' ? 5 : 4, 'pricing', priced({ ...moment, step }));
    case 'penalty-raised':
      return at(2, 'master', {
        sentence: `No 1-tree can make the mixture cheaper, and yet some city’s average degree is still not 2. So the penalty for that is too low, and it goes up to ${amount(problem, step.penalty)} for each unit by which a degree is off.`,
      });
    case 'generation-ended':
      return at(6, 'end', ended({ ...moment, step }));
    case 'cities-eliminated':
    case 'elimination-ended':
      return explainElimination({ ...moment, step });
    case 'edge-chosen': {
      const name = edgeName(problem, step.edge, false);
      const value = plainNumber(step.value);
      const why = step.byChoice ? 'It is your choice' : 'No free edge is nearer to ½';
      return at(7, 'branching', {
        sentence: `The 1-trees that hold ${name} have a share of ${value} in the mixture. ${why}. A tour either uses that edge or does not, so the node is split on it.`,
        formula: `x = \\textstyle\\sum_{T_k \\ni e} y_k = ${value}`,
      });
    }
  }
}

function solved({ problem, step, state }: At<'master-solved'>): Words {
  const cost = amount(problem, step.cost);
  const trees = counted(state.basis.length, 'tree');
  const formula = `\\textstyle\\sum c_k\\,y_k = ${tex(cost)}`;
  if (step.start === 'wheels') {
    return {
      sentence: `We start with ${trees}, each shaped like a star around a different city. Mixed in equal shares y, they give every city an average degree of 2, as a tour has, and cost ${cost}. The master LP looks for the cheapest mixture of 1-trees with those degrees, and its cost is the Held–Karp bound.`,
      formula,
    };
  }
  if (step.missed > 0) {
    const [missed, penalty] = [plainNumber(step.missed), amount(problem, step.penalty)];
    const degrees = averageDegrees(problem.size, state);
    const all = plainNumber(degrees.reduce((sum, degree) => sum + Math.abs(degree - 2), 0));
    const charged =
      all === missed
        ? 'The master pays'
        : `The last city’s degree follows from the others, so the master counts only the other cities’ part of that, ${missed}. It pays`;
    return {
      sentence: `In the best mixture so far, of ${trees}, the cities’ average degrees differ from 2 by ${all} in all. ${charged} a penalty of ${penalty} for each unit. Its duals π will therefore favour 1-trees that mend those degrees.`,
      formula: `\\theta = ${tex(cost)} + ${penalty} \\cdot ${missed} = ${tex(amount(problem, step.cost + step.penalty * step.missed))}`,
    };
  }
  const { entered } = step;
  const mixture = `The cheapest mixture with average degrees 2 now has ${trees}, and costs ${cost}.`;
  if (!entered) return { sentence: `${mixture} Its duals are the next multipliers π.`, formula };
  const leaving =
    step.left > 0 ? `, and ${counted(step.left, 'other drops', 'others drop')} out` : '';
  const sentence =
    entered.weight > 0
      ? `Tree ${entered.column.number} takes a share of ${plainNumber(entered.weight)}${leaving}. ${mixture}`
      : `Tree ${entered.column.number} gets no share, and the mixture still costs ${cost}. But the master’s duals π have changed, so the next 1-tree will differ.`;
  return { sentence, formula };
}

function priced(moment: At<'tree-priced'>): Words {
  const { problem, step } = moment;
  const [lower, theta, price, cost] = [step.lower, step.theta, step.priced, step.column.cost].map(
    (value) => amount(problem, value),
  );
  const under = step.smoothed ? 'a blend of the master’s π and the best so far' : 'the master’s π';
  const found = `The minimum 1-tree under ${under} gives the bound L(π) = ${lower}.`;
  const compared = step.smoothed ? `At the master’s own π it comes to ${price},` : 'That is';
  const verdict = {
    enters: `${compared} below the master’s value θ = ${theta}, so it can cheapen the mixture: it joins as tree ${step.column.number}.`,
    'no-better': `${compared} no less than the master’s value θ = ${theta}, so ${step.smoothed ? 'the blend moves nearer to the master’s π' : 'no 1-tree can cheapen the mixture'}.`,
    prunes: `${noRoom(moment, step.lower)} So the master need not be finished.`,
  }[step.verdict];
  // A difference may be too small to show.
  const relation = price === theta ? '\\approx' : step.priced < step.theta ? '<' : '>';
  const tolls = texTerm(amount(problem, step.priced - step.column.cost));
  return {
    sentence: `${found} ${verdict}`,
    formula: `\\begin{aligned} c_k + \\textstyle\\sum \\pi_i (d_i - 2) &= ${tex(cost)} + ${tolls} \\\\ &= ${tex(price)} ${relation} \\theta = ${tex(theta)} \\end{aligned}`,
  };
}

function ended({ problem, step, state }: At<'generation-ended'>): Words {
  const lower = amount(problem, step.lower);
  switch (step.reason) {
    case 'optimal':
      return {
        sentence: `The bound has met the master’s value, so no multipliers give more than ${lower}: it is the Held–Karp bound of this node. The mixture of the ${counted(state.basis.length, 'tree')} is an optimal solution of the subtour LP.`,
        formula: `\\max_\\pi L(\\pi) = \\min_y \\textstyle\\sum c_k\\,y_k = ${tex(lower)}`,
      };
    case 'cap':
      return {
        sentence: `The node has made as many 1-trees as it may. Its best bound, ${lower}, is valid, but the Held–Karp bound may be higher.`,
        formula: `L = ${tex(lower)}`,
      };
    case 'infeasible':
      return {
        sentence:
          step.lower === -Infinity
            ? 'The edges that this node allows hold no 1-tree, and so no tour.'
            : `The bound has climbed to ${lower}, more than any tour could cost. So no mixture of 1-trees has degrees 2, and there is no tour.`,
        formula: 'L = \\infty',
      };
    case 'failed':
      return { sentence: LP_FAILED };
  }
}
