import { Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { claimInWords } from '#formats/proof-claim';
import type { Problem } from '#problem/problem';
import { whyNoProof } from '#solver/proof/description';
import { useRun, useRunStore } from '#store/run-context';
import type { Checked, Refusal } from '#worker/proof/protocol';
import { Button } from '../controls/button';
import { download, fileStem } from '../export/download';
import { argumentFile, ENDINGS, proofFile } from './files';
import { NoProofNote } from './no-proof-note';
import styles from './proof.module.css';
import { askProof } from './questions';

/** Runs one piece of work on the proof at a time, and keeps what came of it. */
function useProofWork(): {
  start: (work: () => Promise<Checked | Refusal | undefined>) => void;
  report: ReactNode;
} {
  const problem = useRun((state) => state.spec.problem);
  const query = useRun((state) => state.query);
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Checked | Refusal>();
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (busy || outcome) place.current?.scrollIntoView({ block: 'nearest' });
  }, [busy, outcome]);
  return {
    start(work) {
      if (busy) return;
      setBusy(true);
      void work()
        .then(setOutcome, ({ message }: Error) => setOutcome({ refusal: message }))
        .finally(() => setBusy(false));
    },
    report: (
      <div ref={place} aria-live="polite">
        {busy && (
          <p className={styles.quiet}>
            Running the nodes again to write the proof…{' '}
            <Button small onClick={() => void query(askProof('abandon'))}>
              Cancel
            </Button>
          </p>
        )}
        {!busy && outcome && <Outcome problem={problem} outcome={outcome} />}
      </div>
    ),
  };
}

/** `children` are the buttons before it in its row. */
export function CheckRow({ children }: { children: ReactNode }): ReactNode {
  const isCheckable = useRun((state) => !whyNoProof(state.spec));
  const query = useRun((state) => state.query);
  const { start, report } = useProofWork();
  return (
    <>
      <div className={styles.row}>
        {children}
        {isCheckable && (
          <Button small onClick={() => start(() => query(askProof('check')))}>
            Check this proof
          </Button>
        )}
      </div>
      {report}
    </>
  );
}

export function FilesRow(): ReactNode {
  const run = useRunStore();
  const spec = useRun((state) => state.spec);
  const { start, report } = useProofWork();
  const save = (kind: keyof typeof ENDINGS): void =>
    start(async () => {
      const text = await (kind === 'proof' ? proofFile : argumentFile)(run.getState());
      if (text) download(fileStem(spec.problem.name) + ENDINGS[kind], text);
      return undefined;
    });
  return (
    <>
      <div className={styles.row}>
        <Button small icon={Download} onClick={() => save('argument')}>
          This argument, to print
        </Button>
        {!whyNoProof(spec) && (
          <Button small icon={Download} onClick={() => save('proof')}>
            The proof, for a checker
          </Button>
        )}
      </div>
      {report}
      <NoProofNote />
    </>
  );
}

function Outcome({
  problem,
  outcome,
}: {
  problem: Problem;
  outcome: Checked | Refusal;
}): ReactNode {
  if ('refusal' in outcome) return <p className={styles.failed}>{outcome.refusal}</p>;
  const { verdict } = outcome;
  if (!verdict.holds)
    return (
      <p className={styles.failed}>
        <b>The proof does not hold.</b> {verdict.reason}
      </p>
    );
  return (
    <p className={styles.held}>
      <b>The proof holds.</b> {claimInWords(problem, outcome, verdict.cost)} A checker that uses
      none of the solver’s code worked out every bound from the costs, in exact whole numbers, and
      made sure that the cases leave no tour out.
    </p>
  );
}
