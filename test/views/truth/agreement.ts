/** What must hold at any step of any method: each view writes one quantity the same way. */
import { nodeChart, valueAt } from '#views/bounds/charts';
import { drawBounds } from '#views/bounds/export';
import { standingFigures } from '#views/bounds/standing';
import { iterationsCsv } from '#views/export/search-data';
import { describeSubject } from '#views/graph/describe';
import { nodeFigures } from '#views/inspector/node-report';
import { describeInMatrix } from '#views/matrix/cells';
import { amount, edgeName } from '#views/notation';
import { rimAccount } from '#views/relaxations/restricted-lagrangean/terms';
import { nodeFacts } from '#views/search-tree/node-wording';
import { standingOf } from '#views/search-tree/tree-state';
import { numberIn, numbersIn } from './claims';
import { checkFormula } from './formula';
import { near, sum } from './witness';

export function treeAt({ log, done, problem, branchesOnArcs, node, nodeBound, upperBound }) {
  return {
    log,
    done,
    problem,
    directed: branchesOnArcs,
    current: node,
    currentBound: nodeBound,
    upperBound,
  };
}

function says({ depiction, problem }, value) {
  const { sentence, formula = '', details = [] } = depiction.explanation;
  const written = numbersIn([sentence, formula.replace(/- /g, ' '), ...details].join(' '));
  return [0, 1e-7, -1e-7].some((nudge) => written.includes(amount(problem, value + nudge)));
}

function statedOnTheWay({ step, state, depiction }) {
  const givesBound =
    /taken|reduced/.test(step.kind) && depiction.explanation.formula?.startsWith('L =');
  if (step.family === 'row-column') return givesBound ? state.lower : undefined;
  return step.family === 'assignment' ? step.total : undefined;
}

/** Each gives nothing, or what is wrong. */
export const AGREEMENT = {
  'the tree, the inspector and the transport write a bound as the sentence does'(at) {
    if (at.node < 0 || !Number.isFinite(at.nodeBound)) return;
    const tree = treeAt(at);
    const wanted = amount(at.problem, at.nodeBound);
    const [lower, upper] = standingFigures(at.problem, at.lowerBound, at.upperBound);
    const written = {
      tree: amount(at.problem, standingOf(tree, at.node).bound),
      tooltip: /bound ([^;]*)/.exec(nodeFacts(tree, at.node).join(';'))[1],
      inspector: nodeFigures(tree, at.node, Infinity).Bound.split(',')[0],
      transport: at.lowerBound === at.nodeBound ? lower : wanted,
    };
    if (at.upperBound < Infinity && upper !== amount(at.problem, at.upperBound))
      return `U as ${upper}`;
    if (Object.values(written).some((text) => text !== wanted))
      return `${wanted} as ${JSON.stringify(written)}`;
  },

  'a bound that the tree takes up is given in the explanation'(at) {
    const { before, nodeBound, step } = at;
    const isNew = before?.node === at.node && nodeBound > before.nodeBound + 1e-5;
    // A tour, or a part of a relaxed solution, may come just before the step that gives its bound.
    if (!isNew || step.fine || step.kind === 'tour-found' || !Number.isFinite(nodeBound)) return;
    if (!says(at, nodeBound)) return `the tree says ${nodeBound}`;
  },

  'a bound below the tree’s comes with the tree’s'(at) {
    const stated = at.step.bound ?? statedOnTheWay(at);
    const passed = at.series.bounds.some(
      (bound, index) => at.series.steps[index] < at.position.step && bound > at.inherited - 0.01,
    );
    const started = at.log.nodes.columns.inherited[at.node];
    if (stated > at.nodeBound + 1e-5)
      return `the text has ${stated}, and the tree only ${at.nodeBound}`;
    if (passed || !(stated < started - 0.01) || !near(started, at.nodeBound) || !says(at, stated))
      return;
    if (!says(at, started)) return `the text has ${stated}, and the tree ${started}`;
  },

  'a child that starts above its parent’s bound gives both'(at) {
    if (at.step.kind !== 'node-entered' || at.node === 0) return;
    const parent = at.log.bound(at.log.nodes.columns.parent[at.node]);
    if (!says(at, parent)) return `its parent had ${parent}`;
  },

  'the chart and its CSV give the step’s bound, at the step’s iteration'(at) {
    const { step, problem, depiction } = at;
    if (step.bound === undefined) return;
    const chart = nodeChart(at);
    const row = iterationsCsv(problem, [at]).trim().split('\n').at(-1).split(',').map(Number);
    const named = /iteration (\d+)/.exec(depiction.explanation.trail.join(' '))?.[1] ?? chart.now;
    if (chart.now !== Number(named) || row[2] !== chart.now)
      return `iteration ${named}, ${chart.now} and ${row[2]}`;
    const drawn = valueAt(
      chart.lines.find(({ name }) => name === 'L'),
      chart.now,
    );
    if (drawn !== step.bound || !near(row[3], step.bound / problem.scale))
      return `${drawn} and ${row[3]}`;
    if (!says(at, step.bound)) return `the chart has ${step.bound}`;
  },

  'a value that the chart cannot draw at its height is marked as off the scale'(at) {
    if (!['ascent-ended', 'node-branched'].includes(at.step.kind)) return;
    // Seen from its start, the ascent is all still to come.
    for (const chart of [nodeChart(at), { ...nodeChart(at), now: 1 }]) {
      const [low, high] = chart.range;
      const isOff = (value) =>
        Number.isFinite(value) && Math.abs(value - (low + high) / 2) > 0.57 * (high - low);
      const off =
        high > low &&
        chart.lines.some(({ kind, values }) => kind === 'trace' && values.some(isOff));
      const texts = drawBounds(chart, at.problem).layers.flatMap(({ texts = [] }) => texts);
      if (off && !texts.some(({ text }) => /off the scale/.test(text))) return 'no mark';
    }
  },

  'the pseudo-code prunes as the search does'(at) {
    const lines = at.depiction.explanation.listing.lines.join('\n');
    if ((at.cutoff > at.upperBound ? /≥ U|beats U|to U/ : /> U/).test(lines)) return lines;
  },

  'a bound that prunes only once it is rounded up says so'(at) {
    const { sentence } = at.depiction.explanation;
    const bound = at.step.bound ?? at.step.lower + (at.step.example?.rise ?? 0);
    const isRounded =
      at.prunes(bound) &&
      bound < at.cutoff &&
      amount(at.problem, bound) !== amount(at.problem, at.cutoff);
    if (isRounded && /no room|too high|pruned|rules out/.test(sentence) && !/round/.test(sentence))
      return sentence;
  },

  'a cell’s card adds up to its entry'(at) {
    const { matrix } = at.depiction;
    if (
      !/^(Reduced costs|Weights c|Costs less)/.test(matrix.title) ||
      at.size > 12 ||
      at.state.family === 'row-column'
    )
      return;
    const signs = { u: -1, v: -1, λ: -1, ν: -1, μ: 1, π: 1 };
    for (const edge of at.edges().filter((_, index) => index % 13 === at.position.step % 13)) {
      const card = describeInMatrix(at.problem, matrix, {
        edge,
        directed: matrix.directed,
      }).lines.join('\n');
      const [entry, cost] = [/: (\S+)/, /Cost: (\S+)/].map((line) => numberIn(line.exec(card)[1]));
      const terms = [...card.matchAll(/([uvλνμπ])(?:\(\d+\))? = (−?[\d.]+)/g)];
      const total = cost + sum(terms, ([, symbol, text]) => signs[symbol] * numberIn(text));
      if (Math.abs(total - entry) > 0.016) return card;
      const inGraph = describeSubject(at.problem, at.depiction.graph, [], { edge }).lines.join(
        '\n',
      );
      if (!numbersIn(inGraph).includes(numbersIn(card.split(': ')[1])[0]))
        return `${card} against ${inGraph}`;
    }
  },

  'the ledger leads from the sum of the rims to the bound'(at) {
    if (!at.state?.terms?.length || at.step.lowered || !at.depiction.matrix.rowRim) return;
    const { rowRim, columnRim } = at.depiction.matrix;
    const account = rimAccount(at.problem, at.state);
    const total = sum(rowRim.values) + sum(columnRim.values);
    if (!account)
      return total === at.state.assignmentCost ? undefined : `the rims add up to ${total}`;
    const arithmetic = account.slice(account.indexOf('=') + 1).replaceAll('−', '-');
    const [rims] = numbersIn(arithmetic);
    const isRight = rims === amount(at.problem, total);
    if (!isRight || checkFormula(arithmetic).faults.length > 0) return account;
  },

  'every branch is spelt out, in the explanation and in the tree'(at) {
    const { step, node, decisions, problem, depiction } = at;
    const isEntry = step.kind === 'node-entered' && node > 0;
    if (!isEntry && step.kind !== 'node-branched') return;
    const { sentence, details = [] } = depiction.explanation;
    const texts = [[sentence, ...details], ...(isEntry ? [nodeFacts(treeAt(at), node)] : [])];
    const names = (step.children ?? decisions.slice(-1))
      .flatMap(({ forced, forbidden }) =>
        [forced, forbidden].filter(({ length }) => length <= 12).flat(),
      )
      .map((edge) => edgeName(problem, edge, at.branchesOnArcs));
    return texts
      .map((text) => text.join(' '))
      .find((text) => names.some((name) => !text.includes(name)));
  },
};
