import { useState, type ReactNode } from 'react';
import { SEARCH_SETTINGS } from '#solver/search/description';
import { completed, methodById } from '#solver/methods/settings';
import { useRun } from '#store/run-context';
import { changeSetting, resetSettings } from '#store/workbench';
import { Button } from '#views/controls/button';
import { NoProofNote } from '#views/proof/no-proof-note';
import styles from './method.module.css';
import { SettingFields } from './setting-fields';
import { settingsByHand } from '#solver/by-hand/description';

export default function SettingsPanel(): ReactNode {
  const { byHand, problem, method: id, settings: changes = {} } = useRun((state) => state.spec);
  const method = methodById(id);
  // Each change starts a new run. Keeping the last run's choice meanwhile stops the fields from flickering.
  const info = useRun((state) => state.info);
  const [known, setKnown] = useState(info);
  if (info && info !== known) setKnown(info);
  const chosen = known?.reason && !('relaxation' in changes) ? known : undefined;
  const settings = completed(
    byHand
      ? settingsByHand(method, changes)
      : { ...method.settings, ...chosen?.settings, ...changes },
  );
  const fields = (wanted: (setting: string, advanced: boolean) => boolean): ReactNode => (
    <SettingFields
      settings={settings}
      changes={changes}
      problem={problem}
      only={(setting, { advanced = false }) => wanted(setting, advanced)}
      onChange={changeSetting}
    />
  );

  return (
    <>
      <div className={styles.summary}>
        <p>
          <strong>{method.name}.</strong> {method.summary} {chosen?.reason}
        </p>
        <Button small disabled={Object.keys(changes).length === 0} onClick={resetSettings}>
          Reset
        </Button>
      </div>
      <NoProofNote />
      <div className={styles.columns}>
        <div>
          <h2>Lower bound and branching</h2>
          {fields((setting, advanced) => !advanced && !(setting in SEARCH_SETTINGS))}
        </div>
        <div>
          <h2>Search</h2>
          {fields((setting, advanced) => !advanced && setting in SEARCH_SETTINGS)}
        </div>
      </div>
      <details>
        <summary>Fine tuning</summary>
        <div className={styles.columns}>{fields((_, advanced) => advanced)}</div>
      </details>
    </>
  );
}
