import { SlidersHorizontal, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { METHODS } from '#solver/methods/methods';
import type { SettingValue } from '#solver/methods/setting-definitions';
import { applicable, completed, methodById, mismatch } from '#solver/methods/settings';
import { showError } from '#store/messages';
import { Button, IconButton } from '#views/controls/button';
import { Popover } from '#views/controls/popover';
import { Select } from '#views/controls/select';
import { SettingFields } from '../../workbench/method/setting-fields';
import { CONTENDERS, useLab, type Contender } from '../lab-state';
import styles from '../lab.module.css';
import { letterOf } from './comparison';

/** One of the methods in a comparison, with its settings. */
export function ContenderField({ index }: { index: number }): ReactNode {
  const { problem, contenders } = useLab();
  const { method: id, settings: changes } = contenders[index];
  const method = methodById(id);
  const settings = completed({ ...method.settings, ...changes });
  const letter = letterOf(index);

  function replace(contender: Contender): void {
    const refusal = mismatch(problem, methodById(contender.method), contender.settings);
    if (refusal) showError(refusal);
    else useLab.setState({ contenders: contenders.with(index, contender) });
  }

  function change(setting: string, value: SettingValue): void {
    const changed = { ...changes, [setting]: value };
    replace({ method: id, settings: applicable(changed, { ...method.settings, ...changed }) });
  }

  const count = Object.keys(changes).length;
  const trigger = (
    <Button
      look="quiet"
      icon={SlidersHorizontal}
      aria-label={`Settings of ${letter}`}
      title="Settings"
    >
      {count > 0 && count}
    </Button>
  );
  return (
    <div className={styles.contender}>
      <label className={styles.field}>
        <span className="visually-hidden">Method </span>
        {letter}
        <Select<string> value={id} onChange={(chosen) => replace({ method: chosen, settings: {} })}>
          {METHODS.map((option) => (
            <option key={option.id} value={option.id} disabled={Boolean(mismatch(problem, option))}>
              {option.name}
            </option>
          ))}
        </Select>
      </label>
      <Popover label={`Settings of ${letter}`} trigger={trigger}>
        <div className={styles.settings}>
          <div className={styles.row}>
            <p className={styles.remark}>{method.summary}</p>
            <Button
              small
              disabled={count === 0}
              onClick={() => replace({ method: id, settings: {} })}
            >
              Reset
            </Button>
          </div>
          <SettingFields
            settings={settings}
            changes={changes}
            only={(setting) => setting !== 'timeLimit'}
            onChange={change}
          />
        </div>
      </Popover>
      {contenders.length > CONTENDERS.least && (
        <IconButton
          icon={X}
          label={`Remove ${letter}`}
          onClick={() => useLab.setState({ contenders: contenders.toSpliced(index, 1) })}
        />
      )}
    </div>
  );
}
