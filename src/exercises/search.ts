/** A small search tree worked on a desk, and the questions that every such search ends with. */
import { upTo } from '#solver/by-hand/amounts';
import type { Sheet } from '#solver/by-hand/judge';
import type { Decision } from '#solver/search/relaxation';
import type { Desk } from './desk';
import type { Question, Tree } from './exercise';
import type { Posed } from './topic';
import { blankTable, type Words } from './words';

/** A drawn problem's tree has no more nodes than this. The work on an own one stops beyond its figure. */
const MOST_NODES = { drawn: 9, own: 15 };

export interface TreeNode<Own> {
  readonly number: number;
  readonly parent: number;
  readonly decision: Decision;
  bound: number;
  /** As its visit left it, with U at that time. Absent if it had no visit. */
  visit?: { readonly sheet: Own; readonly upperBound: number; readonly improved: boolean };
}

export interface Searched<Own> {
  readonly nodes: readonly TreeNode<Own>[];
  /** The nodes that may still hold a better tour. */
  readonly open: readonly TreeNode<Own>[];
  /** Whether the search is whole, and small, with no node that does not suit. */
  readonly fits: boolean;
}

type Pick<Own> = (open: readonly TreeNode<Own>[], last: TreeNode<Own>) => TreeNode<Own>;

/** The first open child of the newest branching. */
export function depthFirst<Own>(open: readonly TreeNode<Own>[]): TreeNode<Own> {
  const newest = open[open.length - 1];
  return open.find(({ parent }) => parent === newest.parent) ?? newest;
}

/** `work` bounds the node on the desk, and branches unless that settles it. It says whether the node suits. */
export function search<Own extends Sheet, Facts>(
  desk: Desk<Own, Facts>,
  { own }: Posed,
  work: () => boolean,
  pick: Pick<Own> = depthFirst,
): Searched<Own> {
  const most = MOST_NODES[own ? 'own' : 'drawn'];
  const root = { number: 0, parent: -1, decision: { forced: [], forbidden: [] }, bound: -Infinity };
  const nodes: TreeNode<Own>[] = [root];
  for (let node = nodes[0], before = Infinity; ;) {
    if (!work() && !own) return { nodes, open: [node], fits: false };
    if (!desk.sheet.end) desk.prune();
    const { sheet, upperBound } = desk;
    node.bound = sheet.bound;
    node.visit = { sheet, upperBound, improved: !!desk.bestTour && upperBound < before };
    before = upperBound;
    for (const decision of typeof sheet.end === 'object' ? sheet.end : []) {
      const bound = Math.max(sheet.bound, decision.bound ?? -Infinity);
      nodes.push({ number: nodes.length, parent: node.number, decision, bound });
    }
    const open = nodes.filter(({ visit, bound }) => !visit && !desk.given.prunes(bound));
    const fits = nodes.length <= most;
    if (open.length === 0 || !fits) return { nodes, open, fits };
    node = pick(open, node);
    desk.enter(node.number, nodes[node.parent].visit?.sheet ?? sheet, node.decision);
  }
}

export function branchName(words: Words, { forced, forbidden }: Decision): string {
  return Object.entries({ with: forced, without: forbidden })
    .filter(([, edges]) => edges.length > 0)
    .map(([word, edges]) => `${word} ${words.edges(edges)}`)
    .join(', ');
}

interface Wording<Own> {
  /** How to branch, and which node to take next. */
  readonly text: string;
  readonly also: string;
  /** The heading of the column that shows a node's work, and that work. */
  readonly heading: string;
  readonly workOf: (sheet: Own) => string;
}

export function searchQuestions<Own extends Sheet, Facts>(
  desk: Desk<Own, Facts>,
  { own }: Posed,
  words: Words,
  { nodes, open }: Searched<Own>,
  { text, also, heading, workOf }: Wording<Own>,
): Question[] {
  const { upperBound, bestTour } = desk;
  const outcomeOf = (node: TreeNode<Own>): string => {
    const { visit, bound } = node;
    if (bound === Infinity) return 'holds no tour';
    if (visit?.improved) return `tour: U = ${words.amount(visit.upperBound)}`;
    if (typeof visit?.sheet.end === 'object') return 'branched';
    if (open.includes(node)) return 'open';
    return `pruned by U = ${words.amount(visit?.upperBound ?? upperBound)}`;
  };
  const columns = [
    ['Node', 2.4],
    ['Parent', 3],
    ['Branch', 9],
    [heading, 14],
    ['Bound', 3],
    ['Outcome', 9],
  ] as const;
  const numbers = upTo(MOST_NODES[own ? 'own' : 'drawn'] + 2).map((node) => `${node + 1}`);
  const blank = blankTable(columns, numbers);
  const rows = nodes.map((node) => [
    `${node.number + 1}`,
    node.parent < 0 ? '' : `${node.parent + 1}`,
    branchName(words, node.decision),
    node.visit && node.bound < Infinity ? workOf(node.visit.sheet) : '',
    words.amount(node.bound),
    outcomeOf(node),
  ]);
  const best = nodes.findLast(({ visit }) => visit?.improved);
  const tree: Tree = {
    type: 'tree',
    nodes: nodes.map((node) => ({
      parent: node.parent,
      branch: branchName(words, node.decision),
      bound: words.amount(node.bound),
      isBest: node === best,
    })),
  };
  const cost = words.amount(upperBound);
  const least = words.amount(Math.min(...open.map(({ bound }) => bound)));
  const stop = own ? ` Stop early if the tree grows beyond ${MOST_NODES.own} nodes.` : '';
  return [
    {
      text: `${text}${stop} Record each node, and draw the search tree.`,
      answer: `The tree has ${nodes.length} node${nodes.length > 1 ? 's' : ''}.`,
      value: nodes.length,
      also,
      blanks: [blank, { type: 'tree', nodes: [] }],
      working: [{ ...blank, rows }, tree],
    },
    {
      text: 'What does your tree prove about the cheapest tour? Give the best tour that you found.',
      answer:
        open.length > 0
          ? `Nodes are still open, so only that it costs at least ${least}${upperBound < Infinity ? ` and at most ${cost}` : ''}. ${bestTour ? `The best tour found is ${words.cycle(bestTour)}.` : 'The search has found no tour yet.'}`
          : bestTour
            ? `${words.cycle(bestTour)} is optimal, at a cost of ${cost}: no leaf can hold a cheaper tour.`
            : `No leaf can hold a tour cheaper than ${cost}, so the known tour is optimal.`,
      value: open.length > 0 ? undefined : words.value(upperBound),
      also: open.length > 0 ? undefined : 'Any tour of the same cost is as good.',
    },
  ];
}
