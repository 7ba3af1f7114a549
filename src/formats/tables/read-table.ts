/** Decides what a table is, reads it so, and finds what else it could be. */
import { InputError } from '#problem/input-error';
import { CityLimitError } from '#problem/limits';
import { cities } from '../phrases';
import {
  layoutIn,
  markIn,
  MisreadError,
  READINGS,
  type Layout,
  type ProblemReading,
  type ReadAs,
} from '../reading';
import { Block } from './block';
import {
  EVIDENT,
  ON_REQUEST,
  POSSIBLE,
  STATED,
  type Candidate,
  type Interpretation,
} from './candidate';
import { isWord } from './cells';
import { edgeCandidates } from './edge-list';
import { matrixCandidates } from './matrix';
import { notationOf } from './notation';
import { pointCandidates } from './points';
import { RowCollector, tooManyCities, type Table } from './table';
import { isHeadingRow } from './vocabulary';

/** In a larger table, an alternative is offered without trying it first. */
const TRIED_CELLS = 20_000;
const OTHER_MARK = { 'decimal-comma': 'decimal-point', 'decimal-point': 'decimal-comma' } as const;

/** The best first. What the file states rules out the rest; cities called X and Y, or I and J, still head a matrix. */
function candidatesFor(block: Block): Candidate[] {
  const families = [matrixCandidates(block), [...pointCandidates(block), ...edgeCandidates(block)]];
  const headings = block.headings().filter(Boolean);
  const lettered = headings.length > 3 && headings.every((heading) => heading.length === 1);
  const stated = families.find((family) =>
    family.some(({ fit }) => fit >= (lettered && family === families[0] ? EVIDENT : STATED)),
  );
  return families
    .flatMap((family) =>
      stated && family !== stated ? family.map((each) => ({ ...each, fit: ON_REQUEST })) : family,
    )
    .sort((one, other) => other.fit - one.fit);
}

function readChecked(block: Block, { as, read }: Candidate): Interpretation {
  const found = read();
  const { count, rows } = block;
  const countsEdges = (as === 'edges' || as === 'arcs') && count === rows.length;
  if (count === undefined || count === found.problem.size || countsEdges) return found;
  throw block.error(
    rows[0],
    `the file begins with the count ${count}, but from here on it gives ${cities(found.problem.size)}.`,
  );
}

function works(block: Block, candidate: Candidate): boolean {
  try {
    readChecked(block, candidate);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function choose(block: Block, candidates: readonly Candidate[], layout?: Layout): Candidate {
  if (!layout) return candidates[0];
  const asked = [layout, ...(layout === 'matrix' ? ['numbered-matrix'] : [])].flatMap((as) =>
    candidates.filter((candidate) => candidate.as === as),
  );
  if (asked.length === 0)
    throw block.error(
      block.rows[0],
      `a table of this shape cannot be read as ${READINGS[layout]}.`,
    );
  return asked.length === 1
    ? asked[0]
    : (asked.find((candidate) => works(block, candidate)) ?? asked[0]);
}

function interpret(table: Table, name: string, as: readonly ReadAs[]): ProblemReading {
  const notation = notationOf(table);
  const mark = markIn(as) ?? notation.mark;
  const block = new Block(table, mark);
  const { rows } = block;
  if (rows.length === 1 && isHeadingRow(rows[0].cells))
    throw block.error(rows[0], 'no rows follow these headings.');
  if (!rows.some(({ cells }) => cells.some((cell) => /\d/.test(cell) || (cell && !isWord(cell)))))
    throw block.error(
      table.rows[0],
      'there are no numbers here. Give a cost matrix, an edge list, points or a TSPLIB file.',
    );
  const candidates = candidatesFor(block);
  const chosen = choose(block, candidates, layoutIn(as));
  const small = rows.length * block.width <= TRIED_CELLS;
  const others = (least: number): Layout[] => {
    const offered = candidates.filter(
      (each) => each.as !== chosen.as && each.fit >= least && (!small || works(block, each)),
    );
    return [...new Set(offered.map((each) => each.as))];
  };
  try {
    const { problem, description, warnings } = readChecked(block, chosen);
    const { doubt } = notation;
    return {
      kind: 'problem',
      problem: { ...problem, name },
      as: chosen.as,
      summary: `${cities(problem.size)}, ${description}`,
      alternatives: [...others(POSSIBLE), ...(doubt ? [OTHER_MARK[mark]] : [])],
      warnings: [...(doubt && !markIn(as) ? [doubt] : []), ...warnings],
    };
  } catch (error) {
    const alternatives = error instanceof InputError && small ? others(ON_REQUEST) : [];
    throw alternatives.length > 0
      ? new MisreadError((error as InputError).message, alternatives)
      : error;
  }
}

/** Reads the first of `tables` that makes sense. If none does, the error is that of the first. */
export function readTable(
  tables: readonly (() => Table)[],
  name: string,
  as: readonly ReadAs[],
): ProblemReading {
  let first: InputError | undefined;
  for (const table of tables) {
    try {
      return interpret(table(), name, as);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof CityLimitError) throw error;
      first ??= error;
    }
  }
  throw first;
}

export function collectorFor(as: readonly ReadAs[]): RowCollector {
  return new RowCollector((rows) => {
    try {
      interpret({ rows, unit: 'Line' }, '', as);
    } catch (error) {
      // Any other fault may come from the cut, and is left to the reading proper.
      if (error instanceof CityLimitError) throw tooManyCities();
      if (!(error instanceof InputError)) throw error;
    }
  });
}
