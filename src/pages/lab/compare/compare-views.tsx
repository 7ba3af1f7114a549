import { Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '#views/controls/button';
import { ReportView } from '../figures';
import { BATCHES, CONTENDERS, suggestedContenders, useLab, type Setup } from '../lab-state';
import styles from '../lab.module.css';
import { isSame } from '../open-lab';
import { RunBar } from '../run-bar';
import { ComparedRuns } from './compared-runs';
import { ContenderField } from './contender-field';
import { ladderReport } from './ladder';
import { ProblemPicker } from './problem-picker';

function OtherProblem({ setup }: { setup?: Setup }): ReactNode {
  const problem = useLab((form) => form.problem);
  if (!setup || isSame(setup.problem, problem)) return null;
  return (
    <p className={styles.remark}>
      The results below are for “{setup.problem.name}”. Run replaces them with those for “
      {problem.name}”.
    </p>
  );
}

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
      <OtherProblem setup={batch.setup} />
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
      <OtherProblem setup={setup} />
      {report && <ReportView report={report} />}
    </>
  );
}
