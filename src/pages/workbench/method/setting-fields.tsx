import type { ReactNode } from 'react';
import type { Problem } from '#problem/problem';
import {
  matters,
  type SettingDefinition,
  type Settings,
  type SettingValue,
} from '#solver/methods/setting-definitions';
import { definitionsFor } from '#solver/methods/settings';
import { SettingField } from './setting-field';

interface SettingFieldsProps {
  /** Every setting, with the value in force. */
  readonly settings: Settings;
  /** Those that differ from the method's own. */
  readonly changes: Settings;
  readonly problem?: Problem;
  readonly only: (id: string, definition: SettingDefinition) => boolean;
  readonly onChange: (id: string, value: SettingValue) => void;
}

/** A field for each setting that matters under the others. */
export function SettingFields({
  settings,
  changes,
  problem,
  only,
  onChange,
}: SettingFieldsProps): ReactNode {
  return Object.entries(definitionsFor(settings))
    .filter(([id, definition]) => matters(definition, settings) && only(id, definition))
    .map(([id, definition]) => (
      <SettingField
        key={id}
        definition={definition}
        value={settings[id]}
        problem={problem}
        changed={id in changes}
        onChange={(value) => onChange(id, value)}
      />
    ));
}
