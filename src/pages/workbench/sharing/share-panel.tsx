import { Save } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { writeFragment } from '#formats/saved-run/link';
import { savedRunOf } from '#store/saved-runs';
import { workbench } from '#store/workbench';
import { Button } from '#views/controls/button';
import { CopyField } from '#views/export/copy-field';
import { escapeMarkup } from '#views/export/svg';
import { saveRunFile } from './saved-file';
import styles from './sharing.module.css';
import { useStillRun } from './use-still-run';

/** Mail and chat programs start to cut links at about this length. */
const SAFE_LENGTH = 4000;

export default function SharePanel(): ReactNode {
  const { spec, snapshot } = useStillRun();
  const [written, setWritten] = useState<{ fragment?: string }>();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let wanted = true;
    void writeFragment(savedRunOf(workbench.getState())).then(
      (fragment) => wanted && setWritten({ fragment }),
    );
    return () => void (wanted = false);
  }, [spec, snapshot]);
  const isReady = written !== undefined;
  useEffect(() => panel.current?.querySelector('button')?.focus(), [isReady]);
  if (!written) return 'Loading…';

  const { fragment } = written;
  const site = new URL(location.pathname, location.href).href;
  const frame = `<iframe src="${site}?embed${fragment}" title="${escapeMarkup(`Tourbound: ${spec.problem.name}`)}" width="100%" height="560" style="border: 0" allowfullscreen></iframe>`;
  return (
    <div ref={panel} className={styles.stack}>
      {fragment ? (
        <>
          <div>
            <CopyField primary label="Link" text={site + fragment} />
            <p>
              It opens this problem, with these settings and choices, at this step. Everything is in
              the link: nothing is sent anywhere.
              {fragment.length > SAFE_LENGTH && (
                <strong>
                  {' '}
                  At {fragment.length.toLocaleString('en-US')} characters it may be cut by mail or
                  chat, so a file is safer.
                </strong>
              )}
            </p>
          </div>
          <div>
            <CopyField label="Code to embed" text={frame} />
            <p>For a course page: just the picture, the explanation and the controls.</p>
          </div>
        </>
      ) : (
        <p>This problem is too large for a link. A file holds it all.</p>
      )}
      <div>
        <Button icon={Save} onClick={saveRunFile}>
          Save as a file
        </Button>
        <p>Open file brings it back, at this step.</p>
      </div>
    </div>
  );
}
