import { PanelRight, Undo2 } from 'lucide-react';
import { lazy, Suspense, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { OPEN } from '#problem/node-log';
import { useInspector } from '#store/inspector';
import { useRun, useRunStore } from '#store/run-context';
import { canUndo, undoChoice } from '#store/steering';
import { Button } from '../controls/button';
import { Pane } from '../controls/pane';
import { Segments } from '../controls/segments';
import { useSize } from '../controls/use-size';
import type { PanelTab } from '../inspector/inspector-panel';
import { BUDGET } from './folding';
import { tourVisit } from './navigation';
import { treeInBrief } from './node-wording';
import styles from './search-tree.module.css';
import { TreeFigure } from './tree-figure';
import { TreeLegend } from './tree-legend';
import { highlightOf, visitsShown, type TreeView } from './tree-state';
import { useTree } from './use-tree';

const InspectorPanel = lazy(() => import('../inspector/inspector-panel'));
const OpenNodeOffer = lazy(() => import('../steering/open-node-offer'));

const VIEWS: Record<TreeView, string> = { tree: 'Tree', bound: 'By bound', icicle: 'Icicle' };
/** In a narrower pane the legend goes under the tree. */
const WIDTH_FOR_LEGEND = 850;
const WIDTH_FOR_NAMES = 540;

/** `onInspecting` hears whether the user is at work in the pane, which then needs room even for a root. */
export function SearchTreePane({
  onInspecting,
}: {
  onInspecting?: (is: boolean) => void;
}): ReactNode {
  const run = useRunStore();
  const tree = useTree();
  const inspector = useInspector();
  const racing = useRun(
    ({ playback, snapshot }) => playback === 'racing' || snapshot?.step.kind === 'searching',
  );
  const lit = useRun((state) => state.highlight?.node);
  const isSteered = useRun((state) => canUndo(state.spec));
  const [view, setView] = useState<TreeView>('tree');
  const [tab, setTab] = useState<PanelTab>();
  const [asksForNumber, setAsksForNumber] = useState(false);
  const [finished, setFinished] = useState(false);
  const [bodyRef, body] = useSize();
  const [stageRef, size] = useSize();
  const inspect = useRef<HTMLButtonElement>(null);
  const { folds } = inspector;
  const folding = useMemo(() => ({ byHand: folds, finished }), [folds, finished]);
  const [hasFocus, setHasFocus] = useState(false);
  const isInspecting = tab !== undefined || hasFocus;
  useEffect(() => onInspecting?.(isInspecting), [onInspecting, isInspecting]);

  function goToTour(direction: 1 | -1): void {
    const { log, snapshot, progress, race } = run.getState();
    const visit = snapshot && tourVisit(log, snapshot, direction);
    if (visit !== undefined) void inspector.goTo({ visit, at: 'tour' });
    else if (direction > 0 && !progress?.summary) void race('tour');
  }

  function undo(): void {
    void undoChoice(run);
    if (!canUndo(run.getState().spec)) inspect.current?.focus();
  }

  const keys = {
    t: () => goToTour(1),
    T: () => goToTour(-1),
    c: (node: number) => inspector.pin(node === inspector.pinned ? undefined : node),
    i: () => setTab(tab ? undefined : 'node'),
    g() {
      setTab('node');
      setAsksForNumber(true);
    },
  };

  const count = tree ? tree.log.nodeCount(visitsShown(tree)) : 0;
  const legend = (
    <TreeLegend
      folds={
        view !== 'icicle' && (count > BUDGET || finished || [...folds.values()].includes(true))
      }
      later={tree && count > Math.max(1, tree.log.nodeCount(tree.done))}
    />
  );
  const isWide = body.width >= WIDTH_FOR_LEGEND + (isSteered ? 110 : 0);
  const waiting = tree?.selected;
  const isWaiting =
    tree &&
    waiting !== undefined &&
    waiting !== tree.current &&
    tree.log.outcome(waiting, visitsShown(tree)) === OPEN;
  const named = body.width < WIDTH_FOR_NAMES ? 'visually-hidden' : undefined;
  const tools = (
    <div className={styles.tools}>
      {tree && <p className={styles.inBrief}>{treeInBrief(tree)}</p>}
      <div className={styles.inFull}>
        <Segments label="View of the tree" value={view} options={VIEWS} onChange={setView} />
        {isWide && legend}
      </div>
      <div className={styles.actions}>
        {isSteered && (
          <Button small look="quiet" icon={Undo2} onClick={undo}>
            <span className={named}>Undo choice</span>
          </Button>
        )}
        <Button
          small
          look="quiet"
          ref={inspect}
          icon={PanelRight}
          aria-pressed={tab !== undefined}
          title="A node’s details, the open nodes, statistics and steering"
          onClick={keys.i}
        >
          <span className={named}>Inspect</span>
        </Button>
      </div>
    </div>
  );

  return (
    <Pane name="Search tree" tools={tools}>
      <div className={styles.body} ref={bodyRef}>
        <div className={styles.columns}>
          <div className={styles.rows}>
            <div
              className={styles.stage}
              ref={stageRef}
              onFocus={() => setHasFocus(count <= 1)}
              onBlur={() => setHasFocus(false)}
            >
              {tree && size.width > 0 && (
                <TreeFigure
                  {...tree}
                  size={size}
                  view={view}
                  folding={folding}
                  racing={racing}
                  lit={lit}
                  keys={keys}
                  onSelect={inspector.select}
                  onFold={inspector.fold}
                  onHover={(node) =>
                    run
                      .getState()
                      .setHighlight(node === undefined ? undefined : highlightOf(tree, node))
                  }
                />
              )}
              {isWaiting && !tab && (
                <Suspense>
                  <OpenNodeOffer node={waiting} />
                </Suspense>
              )}
            </div>
            {!isWide && <div className={styles.legendRow}>{legend}</div>}
          </div>
          {tab && (
            <div className={styles.side}>
              <Suspense>
                <InspectorPanel
                  tab={tab}
                  onTab={setTab}
                  asksForNumber={asksForNumber}
                  onAsked={() => setAsksForNumber(false)}
                  foldsFinished={finished}
                  onFoldFinished={setFinished}
                />
              </Suspense>
            </div>
          )}
        </div>
      </div>
    </Pane>
  );
}
