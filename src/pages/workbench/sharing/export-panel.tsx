import { useEffect, useRef, useState, type ReactNode } from 'react';
import { showError } from '#store/messages';
import { useRunStore } from '#store/run-context';
import { Button } from '#views/controls/button';
import { download, fileStem } from '#views/export/download';
import { useDepiction } from '#views/presenting/use-depiction';
import { exportsOf, type Format } from './exports';
import { TeacherExports } from './teacher-exports';
import styles from './sharing.module.css';
import { useStillRun } from './use-still-run';

const OPTIONS = { legend: 'Legend', dark: 'Dark', asOnScreen: 'As on screen' } as const;
const HELP = {
  legend: 'Put the legend under the picture',
  dark: 'Pictures for dark slides. Documents to print are always light',
  asOnScreen: 'With the size, zoom and kind of view that its pane has now',
};

export default function ExportPanel(): ReactNode {
  const { spec } = useStillRun();
  const store = useRunStore();
  const depiction = useDepiction();
  const [chosen, setChosen] = useState({ legend: true, dark: false, asOnScreen: false });
  const [making, setMaking] = useState<string>();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.querySelector('button')?.focus(), []);
  if (!depiction) return <p>There is nothing to export until the run has a picture.</p>;

  async function save({ ending, make }: Format): Promise<void> {
    if (making === ending) return;
    setMaking(ending);
    try {
      const content = await make?.();
      if (content)
        download(fileStem(spec.problem.name) + ending, content, 'application/octet-stream');
    } catch (error) {
      showError(`The export failed. ${(error as Error).message}`);
    }
    setMaking((current) => (current === ending ? undefined : current));
  }

  const groups = exportsOf(store.getState(), depiction, {
    ...chosen,
    scheme: chosen.dark ? 'dark' : 'light',
  });
  const options = (
    <div className={styles.options}>
      {(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((option) => (
        <label key={option} title={HELP[option]}>
          <input
            type="checkbox"
            checked={chosen[option]}
            onChange={({ target }) => setChosen({ ...chosen, [option]: target.checked })}
          />
          {OPTIONS[option]}
        </label>
      ))}
    </div>
  );
  return (
    <div ref={panel} className={styles.stack}>
      {Object.entries(groups).map(([heading, exportables], index) => (
        <div key={heading}>
          <h2>{heading}</h2>
          {exportables.map(({ name, formats }) => (
            <div key={name} className={styles.row}>
              <span>{name}</span>
              {formats.map((format) => (
                <Button
                  small
                  key={format.name}
                  aria-label={`${name}: ${format.name}`}
                  aria-busy={making === format.ending}
                  disabled={!format.make}
                  onClick={() => save(format)}
                >
                  {format.name}
                </Button>
              ))}
            </div>
          ))}
          {index === 0 && options}
        </div>
      ))}
      <TeacherExports />
    </div>
  );
}
