import { SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense, useId, type ReactNode } from 'react';
import { METHODS } from '#solver/methods/methods';
import { methodById, relaxationOf, symmetricOnly } from '#solver/methods/settings';
import { useRun } from '#store/run-context';
import { chooseMethod, refusalOf } from '#store/workbench';
import { Button } from '#views/controls/button';
import { Popover } from '#views/controls/popover';
import { Select } from '#views/controls/select';
import styles from './method.module.css';

const SettingsPanel = lazy(() => import('./settings-panel'));

const groupOf = ({ settings }: (typeof METHODS)[number]): string =>
  relaxationOf(settings)?.name ?? 'Automatic';
const GROUPS = [...new Set(METHODS.map(groupOf))];

export function MethodBar(): ReactNode {
  const { problem, method, settings = {}, byHand } = useRun((state) => state.spec);
  const changes = Object.keys(settings).length;
  const id = useId();
  const trigger = (
    <Button
      look="quiet"
      icon={SlidersHorizontal}
      aria-label="Settings"
      title={changes > 0 ? `${changes} changed` : undefined}
    >
      <span className={styles.wide}>Settings</span>
      {changes > 0 && <span className={styles.count}>{changes}</span>}
    </Button>
  );
  return (
    <div className={styles.bar}>
      <label htmlFor={id}>Method</label>
      <Select id={id} value={method} title={methodById(method).summary} onChange={chooseMethod}>
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {METHODS.filter((candidate) => groupOf(candidate) === group).map((option) => (
              <option
                key={option.id}
                value={option.id}
                disabled={byHand && Boolean(refusalOf({ problem, method: option.id, byHand }))}
              >
                {option.name}
                {!problem.symmetric && symmetricOnly(option.settings) && ' (symmetric only)'}
              </option>
            ))}
          </optgroup>
        ))}
      </Select>
      <Popover label="Settings" trigger={trigger}>
        <div className={styles.panel}>
          <Suspense>
            <SettingsPanel />
          </Suspense>
        </div>
      </Popover>
    </div>
  );
}
