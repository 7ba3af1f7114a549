/** Which move an exercise asks next, and in what words. */
import type { Form, Tutor } from '#views/by-hand/tutor';
import type { GraphScene, MatrixScene } from '#views/scene';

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

/** Where a lesson's words and pictures differ from the tutor's, for a reader who knows less as yet. */
export interface Telling {
  readonly forms?: Readonly<Record<string, Partial<Form>>>;
  readonly wording?: Tutor['wording'];
  readonly graph?: (scene: GraphScene) => GraphScene;
  readonly matrix?: (scene: MatrixScene) => MatrixScene;
}

export function retold(tutor: Tutor, telling: Telling = {}): Tutor {
  const { forms = {}, wording, graph = (scene) => scene, matrix = (scene) => scene } = telling;
  const changed = Object.entries(forms).map(([kind, changes]): [string, Tutor['forms'][string]] => [
    kind,
    (desk, given) => ({ ...tutor.forms[kind](desk, given), ...changes }),
  ]);
  return {
    ...tutor,
    forms: { ...tutor.forms, ...Object.fromEntries(changed) },
    wording: { ...tutor.wording, ...wording },
    graph: (desk, finding) => graph(tutor.graph(desk, finding)),
    matrix: (desk, finding) => matrix(tutor.matrix(desk, finding)),
  };
}
