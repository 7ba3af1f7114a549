/** A tutor puts one judge into words and pictures: what is asked, what a move did, and why one is refused. */
import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Answer, Finding, Marks, Sheet } from '#solver/by-hand/judge';
import type { Settings } from '#solver/methods/setting-definitions';
import type { Moment, Presenter } from '../presenting/presenter';
import type { GraphScene, MatrixScene } from '../scene';
import type { Speech } from './speech';

/** A sheet, with the search around it. */
export interface Desk<Own extends Sheet = Sheet> {
  readonly problem: Problem;
  readonly settings: Settings;
  readonly sheet: Own;
  readonly upperBound: number;
  readonly cutoff: number;
  readonly node: number;
  readonly decisions: Moment['decisions'];
  readonly say: Speech;
}

export interface NumberField {
  readonly label: string;
  /** Its accessible name, where the label needs its neighbours to make sense. */
  readonly name?: string;
  readonly preset?: string;
  /** It is given, and cannot be changed. */
  readonly fixed?: boolean;
  /** It is not shown, and stands as its preset. */
  readonly hidden?: boolean;
  /** It may be left blank, and then stands as 0. */
  readonly optional?: boolean;
  /** The edge that it is about. Such a field may be left blank, and is then not checked. */
  readonly edge?: EdgeId;
}

/** Everything can be typed. A click in a picture edits the text of a list. */
export type Input =
  | { readonly type: 'numbers'; readonly label?: string; readonly fields: readonly NumberField[] }
  | {
      readonly type: 'list';
      readonly of: 'edges' | 'forced' | 'cities' | 'rows' | 'columns';
      readonly label: string;
      readonly single?: boolean;
      readonly optional?: boolean;
      /** What it holds to begin with. */
      readonly preset?: readonly number[];
    }
  | { readonly type: 'ticks'; readonly label: string; readonly items: readonly string[] };

export interface Form {
  /** On the button that offers this move. */
  readonly label: string;
  readonly prompt: string;
  readonly hint: string;
  readonly inputs: readonly Input[];
  /** Ways of making the move, by their `option`. */
  readonly ways?: { readonly chosen: string; readonly all: Readonly<Record<string, string>> };
  /** Buttons that are whole answers, by their `option`. */
  readonly replies?: Readonly<Record<string, string>>;
  /** Whether a click in a picture is the whole answer. */
  readonly atOnce?: boolean;
  /** Whether its cities are drawn as a path, as a walk that may repeat them, or as covering lines that follow from labels. */
  readonly drawn?: 'path' | 'walk' | 'labels';
  /** What the legend calls its edges, where they are what is asked about and not the answer. */
  readonly edgesAre?: string;
  /** Whether there is nothing to show, since the answer is the user's to choose. */
  readonly free?: boolean;
}

/** An accepted move is a step, with its place in the recipe. A refusal or a remark is a sentence alone. */
export type Words =
  string | { readonly part: string; readonly sentence: string; readonly formula?: string };

export type Wording<Own extends Sheet, Facts> = {
  readonly [Code in keyof Facts]: (finding: Facts[Code] & Marks, desk: Desk<Own>) => Words;
};

/** `given` is what the answer holds already: the way that was chosen, or a puzzle's preset. */
export type Forms<Own extends Sheet> = Readonly<
  Record<string, (desk: Desk<Own>, given: Answer) => Form>
>;

export interface Tutor<Own extends Sheet = Sheet, Facts = Record<string, object>> {
  readonly solutionName: string;
  /** The method as a recipe, short enough to fit beside a move. Each line's key lists its parts, with commas. */
  readonly recipe: { readonly title: string; readonly parts: Readonly<Record<string, string>> };
  readonly forms: Forms<Own>;
  readonly wording: Wording<Own, Facts>;
  /** `finding` is the move that has just been made, if it is to be marked. */
  graph(desk: Desk<Own>, finding?: Finding<Facts>): GraphScene;
  matrix(desk: Desk<Own>, finding?: Finding<Facts>): MatrixScene;
  readonly ascentRows?: Presenter['ascentRows'];
}

export function wordsFor(tutor: Tutor, finding: Finding, desk: Desk): Exclude<Words, string> {
  const words = tutor.wording[finding.code](finding, desk);
  return typeof words === 'string' ? { part: '', sentence: words } : words;
}
