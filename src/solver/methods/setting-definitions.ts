import type { Problem } from '#problem/problem';

export type SettingValue = string | number | boolean | null;

/** Values by setting ID. A setting that is left out has its default. */
export type Settings = Readonly<Record<string, SettingValue>>;

interface Described {
  readonly label: string;
  /** One line, for a student. */
  readonly help: string;
  /** Other settings that must have one of these values for this one to matter. */
  readonly requires?: Readonly<Record<string, readonly SettingValue[]>>;
  /** Kept out of the first sight of the settings panel. */
  readonly advanced?: boolean;
  /** It speaks of one problem's costs or cities, and makes no sense for the next. */
  readonly ofOneProblem?: boolean;
}

export interface ChoiceSetting<Value extends string = string> extends Described {
  readonly type: 'choice';
  /** Labels by value. */
  readonly options: Readonly<Record<Value, string>>;
  readonly initial: Value;
}

export interface ToggleSetting extends Described {
  readonly type: 'toggle';
  readonly initial: boolean;
}

export interface NumberSetting<Value extends number | null = number | null> extends Described {
  readonly type: 'number';
  readonly least: number;
  readonly most: number;
  readonly integer?: boolean;
  /** A setting that starts as `null` may be left empty. */
  readonly initial: Value;
  /** What an empty value means, such as "none" or "automatic". */
  readonly empty?: string;
}

export interface TextSetting extends Described {
  readonly type: 'text';
  readonly initial: string;
  /** What is wrong with this text, if anything. */
  readonly fault: (text: string) => string | undefined;
  /** What is wrong with faultless text on this problem, in the same form. */
  readonly misfit?: (problem: Problem, text: string) => string | undefined;
  /** What an empty value means. */
  readonly empty?: string;
}

export type SettingDefinition = ChoiceSetting | ToggleSetting | NumberSetting | TextSetting;
export type SettingDefinitions = Readonly<Record<string, SettingDefinition>>;

export type SettingsOf<Definitions extends SettingDefinitions> = {
  readonly [Id in keyof Definitions]: Definitions[Id]['initial'];
};

export function choice<Value extends string>(
  definition: Described & { options: Record<Value, string>; initial: NoInfer<Value> },
): ChoiceSetting<Value> {
  return { type: 'choice', ...definition };
}

export function toggle(definition: Omit<ToggleSetting, 'type'>): ToggleSetting {
  return { type: 'toggle', ...definition };
}

export function number(definition: Omit<NumberSetting<number>, 'type'>): NumberSetting<number> {
  return { type: 'number', ...definition };
}

export function optionalNumber(
  definition: Omit<NumberSetting, 'type' | 'initial'> & { empty: string },
): NumberSetting {
  return { type: 'number', initial: null, ...definition };
}

export function text(definition: Omit<TextSetting, 'type'>): TextSetting {
  return { type: 'text', ...definition };
}

/** What is wrong with `value`, as the end of a sentence that starts with the setting's name. */
export function faultIn(definition: SettingDefinition, value: SettingValue): string | undefined {
  switch (definition.type) {
    case 'choice':
      return typeof value === 'string' && Object.hasOwn(definition.options, value)
        ? undefined
        : `must be one of ${Object.keys(definition.options).join(', ')}`;
    case 'toggle':
      return typeof value === 'boolean' ? undefined : 'must be true or false';
    case 'text':
      return typeof value === 'string' ? definition.fault(value) : 'must be text';
    case 'number': {
      const { least, most, integer, initial } = definition;
      if (value === null && initial === null) return undefined;
      const inRange = typeof value === 'number' && value >= least && value <= most;
      return inRange && (!integer || Number.isInteger(value))
        ? undefined
        : `must be a ${integer ? 'whole ' : ''}number from ${least} to ${most}`;
    }
  }
}

/** What keeps a faultless `value` from being used on `problem`, in the form of `faultIn`. */
export function misfitIn(
  definition: SettingDefinition,
  value: SettingValue,
  problem: Problem,
): string | undefined {
  return definition.type === 'text' ? definition.misfit?.(problem, String(value)) : undefined;
}

/** The typed values of `definitions`. A value that is missing, or meant for another relaxation, gives way to the default. */
export function readSettings<Definitions extends SettingDefinitions>(
  definitions: Definitions,
  settings: Settings,
): SettingsOf<Definitions> {
  const entries = Object.entries(definitions).map(([id, definition]) => {
    const usable = Object.hasOwn(settings, id) && !faultIn(definition, settings[id]);
    return [id, usable ? settings[id] : definition.initial];
  });
  return Object.fromEntries(entries) as SettingsOf<Definitions>;
}

export function matters(definition: SettingDefinition, settings: Settings): boolean {
  return Object.entries(definition.requires ?? {}).every(([id, values]) =>
    values.includes(settings[id]),
  );
}

/** What a user typed, as a value of the setting's type where it can be read as one. `faultIn` judges it. */
export function valueFromText(definition: SettingDefinition, typed: string): SettingValue {
  const text = typed.trim();
  if (definition.type === 'toggle') return text === 'true' ? true : text === 'false' ? false : text;
  if (definition.type !== 'number') return text;
  if (text === '' || text === definition.empty) return null;
  const value = numberFromText(text);
  return Number.isNaN(value) ? text : value;
}

/** A decimal or a fraction, with any dash for its minus sign; else `NaN`. */
export function numberFromText(text: string): number {
  const parts = text.replace(/[−–]/g, '-').split('/');
  if (parts.length > 2 || parts.some((part) => part.trim() === '')) return NaN;
  return Number(parts[0]) / Number(parts[1] ?? 1);
}
