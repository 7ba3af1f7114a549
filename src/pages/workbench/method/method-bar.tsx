import { SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense, useId, type ReactNode } from 'react';
import { methodById, symmetricOnly } from '#solver/methods/settings';
import { useRun } from '#store/run-context';
import { chooseMethod, refusalOf } from '#store/workbench';
import { Button } from '#views/controls/button';
import { Popover } from '#views/controls/popover';
import { Select } from '#views/controls/select';
import { FAMILIES } from './families';
import styles from './method.module.css';

const SettingsPanel = lazy(() => import('./settings-panel'));

/** Only such a list can give each method a second line. In any other, it follows the name. */
const HAS_RICH_LIST = CSS.supports('appearance', 'base-select');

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
        {FAMILIES.map(({ name, methods }) => (
          <optgroup key={name} label={name}>
            {methods.map((option) => (
              <option
                key={option.id}
                value={option.id}
                data-summary={option.summary}
                disabled={byHand && Boolean(refusalOf({ problem, method: option.id, byHand }))}
              >
                {option.name}
                {!problem.symmetric && symmetricOnly(option.settings) && ' (symmetric only)'}
                {!HAS_RICH_LIST && ` — ${option.summary}`}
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
