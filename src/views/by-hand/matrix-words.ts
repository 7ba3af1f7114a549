/** Reductions and the penalties of zeros, and the pictures of a matrix of reduced costs. */
import { endsOf, FORCED, FREE, type EdgeId } from '#problem/edges';
import type { Line, MatrixSheet } from '#solver/by-hand/matrix-sheet';
import type { PenaltyFacts } from '#solver/by-hand/zero-penalties';
import type { GraphScene, MatrixScene } from '../scene';
import { COMMON_FORMS, COMMON_WORDING } from './common-words';
import type { Desk, Form, Forms, NumberField, Wording } from './tutor';

export const PENALTY_HINT =
  'A zero’s penalty is the least other entry of its row, plus the least other entry of its column. Another zero counts as an entry.';

export function cityFields(
  { problem, say }: Pick<Desk, 'problem' | 'say'>,
  name: string,
): NumberField[] {
  return Array.from({ length: problem.size }, (_, city) => ({
    label: say.label(city),
    name: `${name} ${say.label(city)}`,
  }));
}

/** The rows, or the columns, that a forced arc has used up. */
export function usedLines({ problem: { size }, sheet }: Desk<MatrixSheet>, line: Line): number[] {
  return [...sheet.edgeStates.keys()]
    .filter((arc) => sheet.edgeStates[arc] === FORCED)
    .map((arc) => (line === 'row' ? Math.floor(arc / size) : arc % size));
}

/** What follows "no tour" or "the best tour". While every arc is free, they speak of the whole problem. */
export function inNode({ problem, sheet }: Desk<MatrixSheet>): string {
  const isWhole = sheet.edgeStates.every(
    (state, arc) => state === FREE || problem.costs[arc] === Infinity,
  );
  return isWhole ? '' : ' in this node';
}

function reduction(desk: Desk<MatrixSheet>, line: Line): Form {
  const used = usedLines(desk, line);
  const { size } = desk.problem;
  const withZero = [...desk.sheet.reduced.keys()]
    .filter((arc) => desk.sheet.reduced[arc] === 0)
    .map((arc) => endsOf(size, arc)[line === 'row' ? 0 : 1]);
  const fields = cityFields(desk, line).map((field, city) =>
    used.includes(city)
      ? { ...field, hidden: true, preset: '0' }
      : { ...field, optional: withZero.includes(city) },
  );
  return {
    label: `Reduce the ${line}s`,
    prompt: `Reduce the ${line}s. How much do you take off each?`,
    hint: `Take each ${line}’s least entry off the whole ${line}, so that it has a zero. One that has a zero already gives 0, and may be left blank.`,
    inputs: [{ type: 'numbers', label: line === 'row' ? 'Row' : 'Column', fields }],
  };
}

export const MATRIX_FORMS: Forms<MatrixSheet> = {
  ...COMMON_FORMS,
  rows: (desk) => reduction(desk, 'row'),
  columns: (desk) => reduction(desk, 'column'),
};

export const MATRIX_WORDING: Wording<MatrixSheet, PenaltyFacts> = {
  ...COMMON_WORDING,
  reduced({ line, amounts, before }, desk) {
    const { sheet, say } = desk;
    const taken = amounts.filter((amount) => amount !== 0);
    const proves = sheet.reduced.every((entry) => entry >= 0);
    return {
      part: 'reduce',
      sentence: `Every tour ${line === 'row' ? 'leaves' : 'enters'} each city once, so it uses one entry of each ${line}, and pays whatever is taken off there. In all, ${say.text(sheet.total)} has now been taken off${proves ? `, and no tour${inNode(desk)} costs less` : ''}.`,
      formula: `${proves ? 'L = ' : ''}${say.sum(before === 0 ? taken : [before, ...taken])}${before === 0 && taken.length === 1 ? '' : ` = ${say.math(sheet.total)}`}`,
    };
  },
  'more-to-take': ({ line, index, least }, { say }) =>
    `You could have taken ${say.text(least)} off ${say.lines(line, [index])}, which has no zero yet.`,
  'goes-negative': ({ edge, entry, taken }, { say }) =>
    `The entry of ${say.edge(edge)} is only ${say.text(entry)}, so taking ${say.text(taken)} off would make it negative. The bound holds only while no entry is.`,
  'nothing-taken': ({ line }) =>
    `Give the amounts that are taken off, without minus signs: each ${line}’s least entry. At least one ${line} still has no zero.`,
  'wrong-bound': ({ high }) =>
    `That is too ${high ? 'high' : 'low'}. To find where your work differs, go through it step by step.`,
  'not-zero': ({ edge, entry }, { say }) =>
    `The entry of ${say.edge(edge)} is ${say.text(entry)}, and this needs a zero.`,
  'wrong-penalty'({ edge, slip }, { say }) {
    const why = {
      'one-line': 'That counts its row or its column, but the penalty is the sum of both.',
      'skipped-zero':
        'Another zero in its row or column counts too: there the least other entry is 0.',
      none: 'Add the least other entry of its row to the least other entry of its column.',
    };
    return `That is not the penalty of ${say.edge(edge)}. ${why[slip ?? 'none']}`;
  },
  'larger-penalty': ({ edge, penalty }, { say }) =>
    `Any zero gives a valid split. The usual choice is the largest penalty, which is ${say.text(penalty)}, at ${say.edge(edge)}.`,
};

export function zeroArcs({ sheet }: Desk<MatrixSheet>): EdgeId[] {
  return [...sheet.reduced.keys()].filter(
    (arc) => sheet.reduced[arc] === 0 && !sheet.solution.includes(arc),
  );
}

function isRaw({ rowDuals, columnDuals }: MatrixSheet): boolean {
  return [...rowDuals, ...columnDuals].every((dual) => dual === 0);
}

export function graphOfZeros(desk: Desk<MatrixSheet>): GraphScene {
  const { sheet, problem } = desk;
  return {
    directed: true,
    edges: [
      ...zeroArcs(desk).map((edge) => ({ edge, role: 'admissible' as const })),
      ...sheet.solution.map((edge) => ({ edge, role: 'solution' as const })),
    ],
    hideCandidates: true,
    weight: { name: 'reduced cost', of: (from, to) => sheet.reduced[from * problem.size + to] },
  };
}

export function reducedMatrix(
  { sheet, problem }: Desk<MatrixSheet>,
  title = 'Reduced costs',
): MatrixScene {
  return {
    title: isRaw(sheet) && sheet.total === 0 ? 'Costs' : title,
    directed: true,
    markZeros: true,
    value: (row, column) => sheet.reduced[row * problem.size + column],
  };
}
