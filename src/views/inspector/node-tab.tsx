import { Fragment, lazy, Suspense, useCallback, useMemo, useState, type ReactNode } from 'react';
import { BRANCHED, NONE } from '#problem/node-log';
import type { Decision } from '#solver/search/relaxation';
import { useInspector } from '#store/inspector';
import { givenBoundOf } from '#solver/search/description';
import { useRun } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { Landmark, Queries } from '#worker/protocol';
import { Button } from '../controls/button';
import { nodeName } from '../notation';
import { decisionInFull } from '../presenting/search/decision-wording';
import { WhyEdgeButton } from '../proof/mounts';
import { verdict } from '../search-tree/node-wording';
import { OUTCOMES } from '../search-tree/outcomes';
import { Swatch } from '../search-tree/tree-legend';
import { standingOf, visitsShown, type TreeState } from '../search-tree/tree-state';
import { TakeNextButton } from '../steering/take-next-button';
import styles from './inspector.module.css';
import { deductions, deductionWording, nodeFigures } from './node-report';
import { useEndOf, useNodeSnapshot } from './use-node-snapshots';

const Comparison = lazy(() => import('./comparison'));

const FILTERED: Partial<Record<Landmark, string>> = {
  start: 'Its start',
  'before-filtering': 'Before filtering',
  end: 'After filtering',
};
const UNFILTERED: typeof FILTERED = { start: 'Its start', end: 'Its end' };

export function NodeTab({ tree }: { tree: TreeState }): ReactNode {
  const node = tree.selected ?? tree.current ?? 0;
  if (node >= tree.log.nodeCount(visitsShown(tree)))
    return <p className={styles.quiet}>The search has no node here yet.</p>;
  return <NodeDetails tree={tree} node={node} />;
}

function NodeDetails({ tree, node }: { tree: TreeState; node: number }): ReactNode {
  const { log, problem } = tree;
  const { goTo, pin, pinned, fold, folds } = useInspector();
  const settings = useRun((state) => state.info?.settings);
  const given = givenBoundOf(settings ?? {}, problem.scale);
  const [comparing, setComparing] = useState(false);
  const { outcome } = standingOf(tree, node);
  const snapshot = useNodeSnapshot(tree, node);
  const parent = useEndOf(node > 0 ? log.nodes.columns.createdAt[node] : NONE);
  const decisions = useAnswer(useCallback((queries: Queries) => queries.decisions(node), [node]));
  const isLogged = log.firstVisit(node) !== NONE;
  const unfiltered = useAnswer(
    useMemo(
      () =>
        isLogged
          ? (queries: Queries) => queries.inspect({ node, at: 'before-filtering' })
          : undefined,
      [node, isLogged],
    ),
  );
  // Where nothing is filtered, that landmark is the visit's last step.
  const landmarks =
    unfiltered && unfiltered.done === unfiltered.position.visit ? FILTERED : UNFILTERED;
  const state = snapshot?.state;
  const deduced = useMemo(() => {
    if (!state || !decisions || (node > 0 && !parent)) return undefined;
    return deductionWording(
      problem,
      deductions(problem, state, decisions, parent?.state),
      state.directed,
    );
  }, [problem, state, decisions, parent, node]);
  const facts = { ...nodeFigures(tree, node, given.upperBound), 'Deduced here': deduced };
  const isFolded = folds.get(node) === true;

  return (
    <>
      <p className={styles.verdict}>
        <Swatch look={OUTCOMES[outcome]} />
        <span>
          <b>{nodeName(node)}.</b> {verdict(tree, node, given)}
        </span>
      </p>
      <div className={styles.row}>
        {(isLogged || node === tree.current) &&
          Object.entries(landmarks).map(([at, name]) => (
            <Button small key={at} onClick={() => void goTo({ node, at: at as Landmark }, node)}>
              {name}
            </Button>
          ))}
        <TakeNextButton node={node} />
        <Button
          small
          aria-pressed={node === pinned}
          onClick={() => pin(node === pinned ? undefined : node)}
        >
          Pin
        </Button>
        {outcome === BRANCHED && (
          <Button small aria-pressed={isFolded} onClick={() => fold(node, !isFolded)}>
            Fold
          </Button>
        )}
        {pinned !== undefined && pinned !== node && (
          <Button small look="primary" aria-haspopup="dialog" onClick={() => setComparing(true)}>
            Compare with node {pinned + 1}
          </Button>
        )}
      </div>
      {pinned === node && (
        <p className={styles.quiet}>Select another node to compare with this one.</p>
      )}
      <dl className={styles.facts}>
        {Object.entries(facts).map(
          ([name, text]) =>
            text && (
              <Fragment key={name}>
                <dt>{name}</dt>
                <dd>{text}</dd>
              </Fragment>
            ),
        )}
      </dl>
      {deduced && node === (tree.current ?? 0) && (
        <WhyEdgeButton>Search the fixed edges</WhyEdgeButton>
      )}
      {decisions && <Decisions tree={tree} node={node} decisions={decisions} />}
      {comparing && pinned !== undefined && (
        <Suspense>
          <Comparison tree={tree} nodes={[pinned, node]} onClose={() => setComparing(false)} />
        </Suspense>
      )}
    </>
  );
}

function Decisions(props: { tree: TreeState; node: number; decisions: Decision[] }): ReactNode {
  const { log, problem, directed } = props.tree;
  const { select } = useInspector();
  return (
    <>
      <h3>Decisions from the root</h3>
      <ol className={styles.decisions} aria-label="Decisions from the root">
        {log.path(props.node).map((node, depth) => (
          <li key={node}>
            <button type="button" className={styles.link} onClick={() => void select(node)}>
              {nodeName(node)}
            </button>{' '}
            {decisionInFull(
              problem,
              props.decisions[depth],
              depth > 0 ? directed : !problem.symmetric,
              40,
            ) || 'holds every tour'}
          </li>
        ))}
      </ol>
    </>
  );
}
