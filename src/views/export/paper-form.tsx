/** A form whose buttons each make a paper and save it. */
import { cloneElement, useId, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../controls/button';
import { download } from './download';
import type { Paper } from './paper';
import type { PaperFormat } from './paper-files';
import styles from './paper-form.module.css';

export interface Offer {
  readonly name: string;
  readonly stem: string;
  readonly formats: readonly PaperFormat[];
  /** Nothing if it was given up. What it throws is shown. */
  readonly make: (format: PaperFormat) => Promise<Paper | undefined> | undefined;
}

interface PaperFormProps {
  readonly papers: readonly Offer[];
  readonly status: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

export function PaperForm({ papers, status, disabled, children }: PaperFormProps): ReactNode {
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<string>();

  async function save({ stem, make }: Offer, format: PaperFormat): Promise<void> {
    if (busy) return;
    setBusy(true);
    setFault(undefined);
    try {
      const paper = await make(format);
      if (paper)
        download(stem + format.ending, await format.write(paper), 'application/octet-stream');
    } catch (error) {
      setFault((error as Error).message);
    }
    setBusy(false);
  }

  return (
    <div className={styles.form} aria-busy={busy}>
      {children}
      <p className={styles.status} aria-live="polite">
        {status}
      </p>
      {papers.map((offer) => (
        <div key={offer.name} className={styles.field}>
          <b>{offer.name}</b>
          <div>
            {offer.formats.map((format) => (
              <Button
                key={format.name}
                aria-label={`${offer.name}: ${format.name}`}
                disabled={disabled}
                onClick={() => save(offer, format)}
              >
                {format.name}
              </Button>
            ))}
          </div>
        </div>
      ))}
      {fault && (
        <p role="alert" className={styles.fault}>
          {fault}
        </p>
      )}
    </div>
  );
}

interface FieldProps {
  readonly label: string;
  readonly note?: string;
  readonly children: ReactElement<{ id?: string }>;
}

export function Field({ label, note, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <div>
        {cloneElement(children, { id })}
        {note && <small>{note}</small>}
      </div>
    </div>
  );
}
