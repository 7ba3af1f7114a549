import { InvalidArgumentError } from 'commander';
import { plainNumber } from '#formats/numbers';
import { quoted } from '#formats/phrases';
import { isReading, KNOWN_READINGS, type ReadAs } from '#formats/reading';
import { InputError } from '#problem/input-error';
import { RELAXATIONS } from '#solver/methods/methods';
import {
  faultIn,
  valueFromText,
  type Settings,
  type SettingValue,
} from '#solver/methods/setting-definitions';
import { definitionsFor } from '#solver/methods/settings';

export function numberArgument(text: string): number {
  const value = plainNumber(text);
  if (Number.isNaN(value)) throw new InvalidArgumentError('It must be a number.');
  return value;
}

export const DEFAULT_PORT = 4173;

export function portArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
}

export function readingArgument(text: string, earlier: readonly ReadAs[] = []): ReadAs[] {
  if (isReading(text)) return [...earlier, text];
  throw new InvalidArgumentError(KNOWN_READINGS);
}

/** Text that fits no setting of this name is passed on, for the solver to refuse. */
function valueOf(id: string, text: string): SettingValue {
  const definitions = RELAXATIONS.map((relaxation) => definitionsFor({ relaxation: relaxation.id }))
    .filter((scope) => Object.hasOwn(scope, id))
    .map((scope) => scope[id]);
  const values = definitions.map((definition) => valueFromText(definition, text));
  const fitting = values.findIndex((value, at) => !faultIn(definitions[at], value));
  return values.length > 0 ? values[Math.max(0, fitting)] : text;
}

/** The values of `--set`. A key may be written `nodeLimit` or `node-limit`. */
export function settingsFrom(changes: readonly string[]): Settings {
  const entries = changes.map((change) => {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(change) ?? [];
    if (!key) throw new InputError(`--set needs KEY=VALUE, not ${quoted(change)}.`);
    const id = key.trim().replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    return [id, valueOf(id, text.trim())] as const;
  });
  return Object.fromEntries(entries);
}
