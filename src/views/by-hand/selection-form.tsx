import { use, useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Finding } from '#solver/by-hand/judge';
import type { SelectionFacts } from '#solver/by-hand/selection';
import { finish, takeNode } from '#store/by-hand';
import { useRun, useRunStore } from '#store/run-context';
import { useAnswer } from '#store/use-answer';
import type { Queries } from '#worker/protocol';
import { Button } from '../controls/button';
import { counted, nodeName } from '../notation';
import type { Moment } from '../presenting/presenter';
import { AttemptContext } from './attempts';
import styles from './by-hand.module.css';
import { against, wantedTour } from './common-words';
import { focusField } from './focus';
import { Hint, Reply, type Said } from './reply';
import { speechOf } from './speech';

const MOST_OFFERED = 24;

const RULES: Readonly<Record<string, string>> = {
  'depth-first': 'this method takes a child of the newest branching',
  'best-first': 'this method takes the one with the least bound',
  mixed: 'this method goes on with a child while there is one',
};

export function selectionWords(finding: Finding<SelectionFacts>, moment: Moment): string {
  const bounds = { ...moment, say: speechOf(moment.problem, true) };
  const { text } = bounds.say;
  switch (finding.code) {
    case 'taken':
      return `${nodeName(finding.node)} is next.`;
    case 'least-is-other':
      return `Any order gives a proof, though best-first search would take ${nodeName(finding.node).toLowerCase()}, whose bound is ${text(finding.bound)}.`;
    case 'proved':
      return finding.open === 0
        ? 'No node is open.'
        : `No open node can hold a ${wantedTour(bounds)}.`;
    case 'not-open':
      return 'That node is not open.';
    case 'not-proved':
      return `Not yet. ${nodeName(finding.node)} is open with the bound ${text(finding.bound)}, ${against(bounds, finding.bound)}.`;
  }
}

interface SelectionFormProps {
  readonly moment: Moment;
  /** Told what to say of an accepted choice, once the run has gone on from it. */
  readonly onChosen: (said: Said) => void;
  readonly children: ReactNode;
}

/** Between two visits: which node is next, or whether the proof is done. */
export function SelectionForm({ moment, onChosen, children }: SelectionFormProps): ReactNode {
  const run = useRunStore();
  const onAttempt = use(AttemptContext);
  const log = useRun((state) => state.log);
  const { problem, done, position, settings } = moment;
  const open = useAnswer(
    useCallback((queries: Queries) => queries.openNodes(done, MOST_OFFERED), [done]),
  );
  const element = useRef<HTMLDivElement>(null);
  const [wrong, setWrong] = useState<string>();
  useEffect(() => focusField(element.current), [open]);
  if (!open) return undefined;

  async function choose(choice: number | 'proved', shown = false): Promise<void> {
    const ruling = await run.getState().query((queries) => queries.select(position, choice));
    if (!ruling) return;
    const refusal = 'refusal' in ruling ? ruling.refusal : undefined;
    onAttempt?.({ position, label: 'Next node', refusal, shown });
    if ('refusal' in ruling)
      return shown
        ? choose(open?.nodes[0] ?? 0, true)
        : setWrong(selectionWords(ruling.refusal, moment));
    await (choice === 'proved' ? finish(run) : takeNode(run, choice));
    const remark = ruling.remark && !shown ? selectionWords(ruling.remark, moment) : undefined;
    onChosen({ sentence: selectionWords(ruling.finding, moment), remark, shown });
  }

  const { text } = speechOf(problem, true);
  const { setHighlight } = run.getState();
  return (
    <div ref={element} className={styles.form}>
      <p className={styles.prompt}>
        {open.total === 0
          ? 'No node is open any more. Is the proof done?'
          : `${counted(open.total, 'node is', 'nodes are')} open. Which do you take next, or is the proof done?`}
      </p>
      <div className={styles.inputs}>
        {[...open.nodes]
          .sort((one, other) => one - other)
          .map((node) => (
            <Button
              key={node}
              onClick={() => (setHighlight(undefined), choose(node))}
              onPointerEnter={() => setHighlight({ node })}
              onPointerLeave={() => setHighlight(undefined)}
            >
              {nodeName(node)} <small>≥ {text(log.bound(node, done))}</small>
            </Button>
          ))}
        <Button look={open.total === 0 ? 'primary' : 'plain'} onClick={() => choose('proved')}>
          The proof is done
        </Button>
      </div>
      <Reply right={false}>{wrong}</Reply>
      <Hint
        text={`The proof is done when every open node could be pruned by its bound. Until then any open node will do; ${RULES[String(settings.selection)]}.`}
      >
        <Button small look="quiet" onClick={() => choose('proved', true)}>
          Show me
        </Button>
        {children}
      </Hint>
    </div>
  );
}
