/** Which move an exercise asks next, and in what words. */
import type { Desk, Form, Forms, Tutor } from '#views/by-hand/tutor';
import type { GraphScene, MatrixScene } from '#views/scene';
import type { OwnFacts } from '../solving/rulings';

/** These may be made a piece at a time. */
const PIECEMEAL = ['tree', 'rows', 'columns', 'penalties', 'child'];

/** The place in `kinds` of the next move that the sheet `asks`, if there is one. */
export function placeAfter(
  kinds: readonly string[],
  place: number,
  asks: readonly string[],
  goesRound: boolean,
): number | undefined {
  const first = PIECEMEAL.includes(kinds[place]) ? place : place + 1;
  const places = [...kinds.keys()];
  return [...places.slice(first), ...(goesRound ? places : [])].find((next) =>
    asks.includes(kinds[next]),
  );
}

/** The kind that is asked, and the one that may stand `instead` of it if the sheet `asks` that too. */
export function kindsOffered(
  kind: string,
  asks: readonly string[],
  instead: Readonly<Record<string, string>> = {},
): string[] {
  return asks.includes(instead[kind]) ? [kind, instead[kind]] : [kind];
}

/** Where a lesson's words and pictures differ from the tutor's, for a reader who knows less as yet. */
export interface Telling {
  readonly forms?: Readonly<Record<string, Partial<Form>>>;
  /** For the moves of the lesson's own judge. Only the lesson knows the type of its sheet. */
  readonly ownForms?: Forms<never>;
  readonly wording?: Tutor['wording'];
  readonly graph?: (scene: GraphScene, desk: Desk<never>) => GraphScene;
  readonly matrix?: (scene: MatrixScene, desk: Desk<never>) => MatrixScene;
}

export function retold(tutor: Tutor, telling: Telling = {}): Tutor {
  const { forms = {}, wording, graph = (scene) => scene, matrix = (scene) => scene } = telling;
  const changed = Object.entries(forms).map(([kind, changes]): [string, Tutor['forms'][string]] => [
    kind,
    (desk, given) => ({ ...tutor.forms[kind](desk, given), ...changes }),
  ]);
  return {
    ...tutor,
    forms: {
      ...tutor.forms,
      ...Object.fromEntries(changed),
      ...(telling.ownForms as Tutor['forms']),
    },
    wording: {
      ...tutor.wording,
      said: (finding) => (finding as OwnFacts['said']).sentence,
      ...wording,
    },
    graph: (desk, finding) => graph(tutor.graph(desk, finding), desk as Desk<never>),
    matrix: (desk, finding) => matrix(tutor.matrix(desk, finding), desk as Desk<never>),
  };
}
