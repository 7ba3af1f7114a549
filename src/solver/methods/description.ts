import type { Problem } from '#problem/problem';
import type { SettingDefinitions, Settings } from './setting-definitions';

/** What the page and the command know of a relaxation without loading its code. */
export interface RelaxationDescription {
  /** Its value of the `relaxation` setting, and the `family` of its steps. */
  readonly id: string;
  readonly name: string;
  readonly settings: SettingDefinitions;
  readonly symmetricOnly: (settings: Settings) => boolean;
  /** What is wrong with these settings on this problem, such as a city that it lacks. */
  readonly fault?: (problem: Problem, settings: Settings) => string | undefined;
  /** What `tourbound bound --relaxation ID` can ask of it. */
  readonly bounds: readonly NamedBound[];
}

/** The root bound under `settings`, which must switch off filtering and reduction. */
export interface NamedBound {
  readonly id: string;
  readonly name: string;
  readonly settings: Settings;
}

/** A named set of settings. */
export interface Method {
  readonly id: string;
  readonly name: string;
  /** One line on what sets it apart. */
  readonly summary: string;
  readonly settings: Settings;
}
