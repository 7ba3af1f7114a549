import type { ColumnStep, MasterState } from '#solver/relaxations/column-generation/steps';
import { amount, counted, edgeName, plainNumber, tex, texTerm } from '../../notation';
import type { Explanation, Listing, Moment } from '../../presenting/presenter';
import { LP_FAILED, type Words } from '../../presenting/edge-lp/cut-wording';

type At<Kind extends ColumnStep['kind']> = Moment<Extract<ColumnStep, { kind: Kind }>, MasterState>;

const LISTING: Listing = {
  title: 'Column generation',
  lines: [
    'start with a few 1-trees',
    'repeat:',
    '  y ← their cheapest mixture with degrees 2',
    '  θ, π ← the duals of that master LP',
    '  T ← the minimum 1-tree under c + πᵢ + πⱼ',
    '  if w(π) < θ: T joins the master',
    'until w(π) = θ, the Held–Karp bound',
    'choose a fractional edge to branch on',
  ],
};

export function explain(moment: Moment<ColumnStep, MasterState>): Explanation {
  const { step, problem } = moment;
  const at = (line: number, place: string, words: Words): Explanation => ({
    trail:
      'iteration' in step && step.iteration > 0 ? [`iteration ${step.iteration}`, place] : [place],
    listing: LISTING,
    line,
    ...words,
  });
  switch (step.kind) {
    case 'first-tree': {
      const lower = amount(problem, step.lower);
      const why =
        moment.node > 0
          ? 'The minimum 1-tree under the parent’s best π obeys this branch'
          : 'Not every edge is free here, so the start is just the minimum 1-tree';
      return at(0, 'first 1-tree', {
        sentence: `${why}. It gives the bound ${lower}, and joins the master as tree ${step.column.number}.`,
        formula: `w(\\pi) = ${tex(lower)}`,
      });
    }
    case 'master-solved':
      return at(step.start === 'wheels' ? 0 : 2, 'master', solved({ ...moment, step }));
    case 'tree-priced':
      return at(step.verdict === 'enters' ? 5 : 4, 'pricing', priced({ ...moment, step }));
    case 'penalty-raised':
      return at(2, 'master', {
        sentence: `No 1-tree improves the mixture, yet some average degree still misses 2. Missing is too cheap, so its price goes up to ${amount(problem, step.penalty)} a degree.`,
      });
    case 'generation-ended':
      return at(6, 'end', ended({ ...moment, step }));
    case 'edge-chosen': {
      const name = edgeName(problem, step.edge, false);
      const value = plainNumber(step.value);
      const why = step.byChoice ? 'and was chosen by hand' : 'as near to ½ as any free edge';
      return at(7, 'branching', {
        sentence: `The 1-trees that hold ${name} weigh ${value} together, ${why}. A tour either uses that edge or does not, so the node is split on it.`,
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
      sentence: `We start with ${trees}, each of which joins a different hub city to all the others. Mixed equally, they give every city an average degree of 2, as a tour has, and cost ${cost}. The cheapest such mixture costs the Held–Karp bound.`,
      formula,
    };
  }
  if (step.missed > 0) {
    const [missed, penalty] = [plainNumber(step.missed), amount(problem, step.penalty)];
    return {
      sentence: `The best mixture so far, of ${trees}, misses the degrees of 2 by ${missed} in all. The master pays ${penalty} for each unit of that, so its π will ask for 1-trees that make up for it.`,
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
      ? `Tree ${entered.column.number} takes the weight ${plainNumber(entered.weight)}${leaving}. ${mixture}`
      : `Tree ${entered.column.number} gets no weight, and the mixture still costs ${cost}. But the master’s duals π have changed, so the next 1-tree will differ.`;
  return { sentence, formula };
}

function priced({ problem, step }: At<'tree-priced'>): Words {
  const [lower, theta, price, cost] = [step.lower, step.theta, step.priced, step.column.cost].map(
    (value) => amount(problem, value),
  );
  const under = step.smoothed ? 'a blend of the master’s π and the best so far' : 'the master’s π';
  const found = `The minimum 1-tree under ${under} gives the bound w(π) = ${lower}.`;
  const compared = step.smoothed ? `At the master’s own π it comes to ${price},` : 'That is';
  const verdict = {
    enters: `${compared} below the master’s value θ = ${theta}, so it can cheapen the mixture: it joins as tree ${step.column.number}.`,
    'no-better': `${compared} no less than the master’s value θ = ${theta}, so ${step.smoothed ? 'the blend moves nearer to the master’s π' : 'no 1-tree can cheapen the mixture'}.`,
    prunes: 'That leaves no room for a better tour, so the master need not be finished.',
  }[step.verdict];
  const relation = step.priced < step.theta - 1e-6 ? '<' : '\\ge';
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
        sentence: `The bound has met the master’s value, so ${lower} is the Held–Karp bound: no π gives more. The weighted sum of the ${counted(state.basis.length, 'tree')} is an optimal solution of the subtour LP.`,
        formula: `\\max_\\pi w(\\pi) = \\min_y \\textstyle\\sum c_k\\,y_k = ${tex(lower)}`,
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
