import type { CutKind, FractionalState } from '#solver/edge-lp/steps';
import type { CutStep, Trial } from '#solver/relaxations/subtour-lp/steps';
import { amount, counted, edgeName, listOf, plainNumber, tex, texTerm } from '../../notation';
import type { Explanation, Listing, Moment } from '../../presenting/presenter';
import { cutWords, fixingWords, LP_FAILED, type Words } from '../../presenting/edge-lp/cut-wording';
import { noRoom, prunes } from '../../presenting/pruning';

type At<Kind extends CutStep['kind']> = Moment<Extract<CutStep, { kind: Kind }>, FractionalState>;

const LISTING: Listing = {
  title: 'Cutting planes',
  lines: [
    'repeat:',
    '  x ← the LP’s optimum; L ← its value',
    '  if an edge left out has c̄ < 0: bring it in',
    '  if a subtour cut is broken: add it',
    '  if a stronger cut is broken: add it',
    'until nothing is added, or L hardly moves',
    'fix each edge with ⌈L + |c̄|⌉ ≥ U',
    'choose a fractional edge to branch on',
  ],
};

const CUT_NAMES: Readonly<Record<CutKind, string>> = {
  subtour: 'subtour cut',
  blossom: 'blossom',
  comb: 'comb',
  star: 'star',
  domino: 'domino-parity cut',
};

export function explain(moment: Moment<CutStep, FractionalState>): Explanation {
  const { step, problem } = moment;
  const at = (line: number, place: string, words: Words): Explanation => ({
    trail: 'round' in step ? [`round ${step.round}`, place] : [place],
    listing: LISTING,
    line,
    ...words,
  });
  switch (step.kind) {
    case 'lp-solved':
      return at(1, 'LP', solved({ ...moment, step }));
    case 'edges-priced':
      return at(2, 'pricing', priced({ ...moment, step }));
    case 'cut-found': {
      const { cut, index, count, fromPool } = step;
      const which = count > 1 ? `cut ${index + 1} of ${count}` : 'cut';
      return at(
        cut.kind === 'subtour' ? 3 : 4,
        fromPool ? `${which}, from the pool` : which,
        cutWords(problem, cut),
      );
    }
    case 'cuts-added': {
      const kinds = Object.entries(step.counts).filter(([, count]) => count > 0);
      const all = listOf(
        kinds.map(([kind, count]) => counted(count, CUT_NAMES[kind as CutKind])),
        kinds.length,
      );
      return at(kinds.some(([kind]) => kind !== 'subtour') ? 4 : 3, 'cuts', {
        sentence: `In all, this round adds ${all}. Every tour obeys them and this x breaks each one, so the LP must find another solution. Stepping by edge shows every one.`,
      });
    }
    case 'cutting-ended':
      return at(5, 'no more cuts', ended({ ...moment, step }));
    case 'lp-infeasible':
      return at(1, 'LP', {
        sentence:
          'No x meets the degree equations and the cuts with the edges that this node allows, not even a fractional one. A tour would be such an x, so there is none.',
        formula: 'L = \\infty',
      });
    case 'lp-failed':
      return at(1, 'LP', { sentence: LP_FAILED });
    case 'edges-fixed':
      return at(6, 'reduced-cost fixing', fixingWords(moment, step));
    case 'edge-tried':
      return at(7, 'strong branching', {
        sentence: `${trialWords(moment, step.trial, 'Strong branching runs a few steps of the simplex method to try out')} Its score is the product of the two rises, each counted only as far as it takes to prune.`,
        formula: scoreOf(moment, step.trial, step.lower),
      });
    case 'edge-chosen':
      return at(7, 'branching', chosen({ ...moment, step }));
  }
}

function solved(moment: At<'lp-solved'>): Words {
  const { problem, step, state } = moment;
  const value = amount(problem, step.objective);
  const proved = step.bound ?? step.objective;
  const noun = state.directed ? 'arc' : 'edge';
  const fractions = state.values.filter((share) => share < 1).length;
  const shape =
    fractions === 0
      ? 'Every x is 0 or 1.'
      : `Its solution has ${counted(fractions, `fractional ${noun}`)}.`;
  const allowance = step.provisional
    ? ` But ${noun}s that the LP leaves out could lower that, so the bound proved for now is ${amount(problem, proved)}.`
    : '';
  const verdict = prunes(moment, proved)
    ? ` ${noRoom(moment, proved)}`
    : step.provisional
      ? ''
      : ` ${shape}`;
  const before = amount(problem, step.previous ?? step.objective);
  const degrees = state.directed ? 'one arc in and one out' : 'two edges';
  const opening = {
    start: `The linear programme (LP) may use any fraction x of an ${noun}, as long as the fractions add up to ${degrees} at each city. The cheapest way costs ${value}.`,
    branch: `The LP starts from its parent’s solution and ${counted(step.cuts, 'cut')}, and is solved again under this node’s branch. It costs ${value}.`,
    cuts:
      before === value
        ? `With ${counted(step.cuts, 'cut')}, the LP finds another solution at the same cost, ${value}.`
        : `With ${counted(step.cuts, 'cut')}, the old solution is ruled out, and the LP’s value rises from ${before} to ${value}.`,
    both: `With ${counted(step.cuts, 'cut')} and with the ${noun}s that it now has, the LP’s value ${before === value ? 'is' : `goes from ${before} to`} ${value}.`,
    edges: `With the new ${noun}s, the LP’s value ${before === value ? 'is' : `goes from ${before} to`} ${value}.`,
  }[step.after];
  const bound = tex(amount(problem, proved));
  return {
    sentence: opening + allowance + verdict,
    formula: step.provisional
      ? `\\textstyle\\sum c\\,x = ${tex(value)}, \\quad L = ${bound}`
      : `L = \\textstyle\\sum c\\,x = ${tex(value)}`,
  };
}

function priced({ problem, step, state }: At<'edges-priced'>): Words {
  const noun = state.directed ? 'arc' : 'edge';
  const count = counted(step.edges.length, noun);
  if (step.leastReduced === undefined) {
    return {
      sentence: `The LP holds only some of the ${noun}s, and with those it has no solution. Its duals point to ${count} that could help, so the LP takes ${step.edges.length > 1 ? 'them' : 'it'} in.`,
    };
  }
  const reduced = amount(problem, step.leastReduced);
  const [first] = step.edges;
  return {
    sentence: `The LP holds only some of the ${noun}s, and its duals give each of the others a reduced cost. The ${noun} ${edgeName(problem, first, state.directed)} has reduced cost ${reduced}, so it could lower the LP’s value. The LP takes ${step.edges.length > 1 ? `in ${count} with negative reduced costs` : 'it in'}.`,
    formula: `\\bar c = c - \\text{duals} = ${tex(amount(problem, problem.costs[first]))} - ${texTerm(amount(problem, problem.costs[first] - step.leastReduced))} = ${tex(reduced)}`,
  };
}

function ended({ problem, step, settings }: At<'cutting-ended'>): Words {
  const lower = amount(problem, step.lower);
  const formula = `L = ${tex(lower)}`;
  if (step.reason === 'stalled') {
    return {
      sentence: `No subtour cut is broken, and the last few rounds closed hardly any of the gap. More cuts would only slow the LP, so cutting stops at ${lower}.`,
      formula,
    };
  }
  const more =
    settings.cuts === 'subtours'
      ? `So ${lower} is the optimum of the whole subtour LP${problem.symmetric ? ': the Held–Karp bound of this node' : ''}.`
      : `Nor is any ${settings.cuts === 'blossoms' ? 'blossom' : settings.cuts === 'all' && problem.symmetric ? 'stronger cut' : 'blossom or comb'} found that is worth adding, so the bound stays at ${lower}.`;
  return {
    sentence: `The solution crosses the border of every set of cities at least twice, so no subtour cut is broken. ${more}`,
    formula,
  };
}

function chosen(moment: At<'edge-chosen'>): Words {
  const { problem, step, state } = moment;
  const name = edgeName(problem, step.edge, state.directed);
  const value = plainNumber(step.value);
  const trial = step.trials.find(({ edge }) => edge === step.edge);
  if (trial) {
    const tried = counted(
      step.trials.length,
      state.directed ? 'fractional arc' : 'fractional edge',
    );
    return {
      sentence: `${trialWords(moment, trial, `Strong branching tries ${tried} both ways, since it wants the bounds of both children to rise. The product of the two rises is largest for`)}`,
      formula: scoreOf(moment, trial, step.lower),
    };
  }
  if (step.reason === 'unsettled') {
    return {
      sentence: `No free edge is fractional, and yet the bound does not close the node. Any free edge will split it, so ${name} is taken.`,
    };
  }
  const why =
    step.reason === 'chosen' ? 'is your choice, in place of the rule’s own' : 'is the nearest to ½';
  return {
    sentence: `The ${state.directed ? 'arc' : 'edge'} ${name}, with x = ${value}, ${why}. A tour either uses it or does not, so neither child can keep this solution.`,
    formula: `x = ${value} \\quad\\leadsto\\quad x = 1 \\;\\text{ or }\\; x = 0`,
  };
}

function trialWords(
  { problem, state }: Moment<CutStep, FractionalState>,
  trial: Trial,
  opening: string,
): string {
  const gives = (value: number): string =>
    value === Infinity ? 'leaves no solution' : `gives about ${amount(problem, value)}`;
  return `${opening} ${edgeName(problem, trial.edge, state.directed)}, with x = ${plainNumber(trial.value)}. Forcing it ${gives(trial.with)}; forbidding it ${gives(trial.without)}.`;
}

/** A rise past the upper bound is worth no more than one that reaches it. */
function scoreOf({ problem, cutoff }: Moment, trial: Trial, lower: number): string {
  const rise = (value: number): string => tex(amount(problem, Math.min(value, cutoff) - lower));
  return `\\Delta_{\\text{in}} \\cdot \\Delta_{\\text{out}} = ${rise(trial.with)} \\cdot ${rise(trial.without)}`;
}
