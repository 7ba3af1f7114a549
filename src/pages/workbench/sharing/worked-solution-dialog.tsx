import { useEffect, useState, type ReactNode } from 'react';
import { wholeFrom } from '#exercises/description';
import { useRunStore } from '#store/run-context';
import { Dialog } from '#views/controls/dialog';
import { Select } from '#views/controls/select';
import { trailOf } from '#views/explanation/trail';
import { fileStem } from '#views/export/download';
import type { Paper } from '#views/export/paper';
import { BEAMER, LATEX, PAGE, type PaperFormat } from '#views/export/paper-files';
import { Field, PaperForm } from '#views/export/paper-form';
import type { NumberedStep } from '#views/export/worked-solution-entries';
import { counted } from '#views/notation';
import { paperOf, stepsOf } from './export-worked-solution';

const DETAILS = { step: 'Every step', node: 'One step a node' };
const STARTS = { start: 'The start of the run', here: 'The step on show' };
const ASCENTS = { table: 'As one table', steps: 'Step by step' };

/** A range of steps, as a page, a LaTeX document or slides. */
export default function WorkedSolutionDialog({ onClose }: { onClose: () => void }): ReactNode {
  const run = useRunStore();
  const { problem, byHand } = run.getState().spec;
  const [detail, setDetail] = useState<keyof typeof DETAILS>('step');
  const [start, setStart] = useState<keyof typeof STARTS>('start');
  const [ascent, setAscent] = useState<keyof typeof ASCENTS>(byHand ? 'steps' : 'table');
  const [range, setRange] = useState({ from: '1', to: '' });
  const [listed, setListed] = useState<{ key: string; steps?: NumberedStep[] }>();
  const key = detail + start;
  const steps = listed?.key === key ? listed.steps : undefined;

  useEffect(() => {
    let current = true;
    run.getState().pause();
    void stepsOf(run.getState(), { byNode: detail === 'node', fromHere: start === 'here' }).then(
      (own) => current && setListed({ key: detail + start, steps: own }),
    );
    return () => void (current = false);
  }, [run, detail, start]);

  function make(format: PaperFormat): Promise<Paper> | undefined {
    if (!steps) return undefined;
    const from = wholeFrom(range.from, 'The first step', 1, steps.length);
    const to = range.to.trim()
      ? wholeFrom(range.to, 'The last step', from, steps.length)
      : undefined;
    const excerpt = { from, to, ascentTables: ascent === 'table', onSlides: format === BEAMER };
    return paperOf(run.getState(), steps, excerpt);
  }

  const stepField = (end: keyof typeof range, label: string): ReactNode => {
    const step = steps?.[(range[end] ? Number(range[end]) : steps.length) - 1];
    return (
      <Field label={label} note={step && trailOf(step.depiction)}>
        <input
          size={5}
          inputMode="numeric"
          placeholder={steps && String(steps.length)}
          value={range[end]}
          onChange={({ target }) => setRange({ ...range, [end]: target.value })}
        />
      </Field>
    );
  };
  const stem = `${fileStem(problem.name)}-solution`;
  return (
    <Dialog title="Worked solution" onClose={onClose}>
      <PaperForm
        status={steps ? `${counted(steps.length, 'step')} to choose from.` : 'Listing the steps…'}
        disabled={!steps}
        papers={[{ name: 'Save as', stem, formats: [PAGE, LATEX, BEAMER], make }]}
      >
        <Field label="Detail">
          <Select value={detail} options={DETAILS} onChange={setDetail} />
        </Field>
        {!byHand && (
          <Field label="Count from">
            <Select value={start} options={STARTS} onChange={setStart} />
          </Field>
        )}
        {stepField('from', 'First step')}
        {stepField('to', 'Last step')}
        {detail === 'step' && steps?.some(({ depiction }) => depiction.presenter.ascentRows) && (
          <Field label="An ascent">
            <Select value={ascent} options={ASCENTS} onChange={setAscent} />
          </Field>
        )}
      </PaperForm>
    </Dialog>
  );
}
