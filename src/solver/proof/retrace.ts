/**
 * Turns a search into a proof, by running its nodes again, depth first, under the upper bounds that
 * the log recorded. Every bound is now held against the final claim, so many nodes close sooner than
 * they did, and their subtrees are never entered. A node that the search closed unopened is opened.
 */
import { BRANCHED, NONE, OPEN } from '#problem/node-log';
import type { Decision } from '../search/relaxation';
import { roundedUp, type Run } from '../search/run';
import type { Search } from '../search/search';
import type { Step, Work } from '../search/step';
import { VisitContext } from '../search/visit-context';
import type { Draft } from './draft';
import type { Certificate, Prover } from './evidence';

/** It leads the relaxation along its old path until the bound meets the claim, and then stops it. */
class ProvingContext extends VisitContext {
  readonly proving = true;
  private readonly isEnough: (bound: number) => boolean;

  constructor(run: Run, { incumbent, depth, choice }: Setting, most: bigint, watching: boolean) {
    super(run, incumbent, depth, choice);
    this.watching = watching;
    this.isEnough = (bound) => roundedUp(run, bound) > Number(most);
  }

  override prunes(bound: number): boolean {
    return super.prunes(bound) || this.isEnough(this.proved);
  }
}

type Setting = Pick<VisitContext, 'incumbent' | 'depth'> & Partial<Pick<VisitContext, 'choice'>>;

interface Place {
  /** `NONE` below the leaves of the log. */
  readonly node: number;
  readonly depth: number;
}

/** A node whose children are being refuted. */
interface Split extends Place {
  readonly result: unknown;
  readonly children: readonly Decision[];
  readonly firstChild: number;
  readonly coverage: readonly Certificate[];
  /** For each child so far, the step that opened its case. */
  readonly opened: number[];
}

/** The search must have ended, or been stopped. */
export function* retrace(search: Search, prover: Prover, draft: Draft): Work<void> {
  // A stack of its own, since a tree can be deeper than the language's.
  const splits: Split[] = [];
  function* enter(place: Place, parent: unknown, decision: Decision): Work<void> {
    const split = draft.closed
      ? undefined
      : yield* replayNode(search, prover, draft, place, parent, decision);
    if (split) splits.push(split);
    else leave(place);
  }
  function leave({ node }: Place): void {
    // A relaxation gives no multipliers where the edges hold no 1-tree, or just one.
    draft.bound({ special: 0 });
    if (!draft.closed)
      throw new Error(
        `The bounds of ${node === NONE ? 'a node' : `node ${node + 1}`} do not close it.`,
      );
    draft.end();
  }

  yield* enter(
    { node: search.log.nodes.length > 0 ? 0 : NONE, depth: 0 },
    undefined,
    search.run.root,
  );
  for (let split = splits.at(-1); split; split = splits.at(-1)) {
    const { children, opened, coverage, firstChild } = split;
    const index = opened.length;
    if (draft.closed || index === children.length) {
      for (const certificate of coverage) draft.bound(certificate, opened);
      splits.pop();
      leave(split);
    } else if (coverage.length === 0 && draft.contradicts(children[index])) {
      opened.push(NONE);
    } else {
      const node = firstChild === NONE ? NONE : firstChild + index;
      opened.push(draft.open(children[index], node === NONE ? undefined : node + 1));
      yield* enter({ node, depth: split.depth + 1 }, split.result, children[index]);
    }
    yield;
  }
}

/** Nothing if the node needs no children. */
function* replayNode(
  search: Search,
  prover: Prover,
  draft: Draft,
  { node, depth }: Place,
  parent: unknown,
  decision: Decision,
): Work<Split | undefined> {
  const { log, run } = search;
  const end = log.visits.length;
  const first = node === NONE ? NONE : log.firstVisit(node);
  const last = first === NONE || log.outcome(node) === OPEN ? end : log.lastVisit(node);
  const settingAt = (visit: number): Setting =>
    node === NONE
      ? { incumbent: search.incumbentBefore(end), depth }
      : search.contextOf({ visit, node, task: { stage: 'start' } });

  const steps: Step[] = [];
  function* read<Result>(work: Work<Result>): Work<Result> {
    const from = steps.length;
    try {
      for (;;) {
        const { done, value } = work.next();
        if (done) {
          for (const evidence of prover.evidenceIn(steps.slice(from), steps)) {
            draft.use(evidence);
            yield;
          }
          return value;
        }
        if (value && !(value instanceof Promise) && prover.reads(value)) steps.push(value);
        yield value instanceof Promise ? value : undefined;
      }
    } finally {
      (work as Work<unknown>).return(undefined);
    }
  }

  const bounding = new ProvingContext(
    run,
    settingAt(first === NONE ? end : first),
    draft.most,
    prover.watches,
  );
  const bounded = yield* read(run.relaxation.bound(parent, decision, bounding));
  if (draft.closed || bounded.outcome !== 'open') return undefined;

  const later = first === NONE || first === last ? bounding : settingAt(last);
  const expanding = new ProvingContext(run, later, draft.most, prover.watches);
  const expanded = yield* read(run.relaxation.expand(bounded.node, expanding));
  if (draft.closed || expanded.outcome !== 'branched') return undefined;

  const { children } = expanded;
  const { outcome, firstChild, childCount } = log.visits.columns;
  const asLogged = last < end && outcome[last] === BRANCHED && childCount[last] === children.length;
  return {
    node,
    depth,
    result: expanded.node,
    children,
    firstChild: asLogged ? firstChild[last] : NONE,
    coverage: prover.coverage?.(steps, children) ?? [],
    opened: [],
  };
}
