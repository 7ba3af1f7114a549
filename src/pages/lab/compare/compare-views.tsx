import { Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '#views/controls/button';
import { ReportView } from '../figures';
import { BATCHES, CONTENDERS, suggestedContenders, useLab } from '../lab-state';
import styles from '../lab.module.css';
import { RunBar } from '../run-bar';
import { ComparedRuns } from './compared-runs';
import { ContenderField } from './contender-field';
import { ladderReport } from './ladder';
import { ProblemPicker } from './problem-picker';

export function CompareView(): ReactNode {
  const { problem, contenders } = useLab();
  const batch = useStore(BATCHES.compare);
  const unused = suggestedContenders(problem).filter(({ method }) =>
    contenders.every((other) => other.method !== method),
  );
  return (
    <>
      <ProblemPicker />
      <div className={styles.row}>
        {contenders.map((_, index) => (
          <ContenderField key={index} index={index} />
        ))}
        {contenders.length < CONTENDERS.most && (
          <Button
            look="quiet"
            icon={Plus}
            onClick={() => useLab.setState({ contenders: [...contenders, unused[0]] })}
          >
            Add
          </Button>
        )}
      </div>
      <RunBar />
      {batch.setup && <ComparedRuns {...batch} setup={batch.setup} />}
    </>
  );
}

export function LadderView(): ReactNode {
  const { setup, results } = useStore(BATCHES.ladder);
  const report = useMemo(() => setup && ladderReport(setup.problem, results), [setup, results]);
  return (
    <>
      <ProblemPicker />
      <RunBar />
      {report && <ReportView report={report} />}
    </>
  );
}
