/** Decides what a table is, reads it so, and finds what else it could be. */
import { InputError } from '#problem/input-error';
import { CityLimitError } from '#problem/limits';
import { cities } from '../phrases';
import {
  faultOf,
  layoutIn,
  markIn,
  ReadError,
  READINGS,
  type Layout,
  type ProblemReading,
  type ReadAs,
} from '../reading';
import { Block } from './block';
import {
  EVIDENT,
  LIKELY,
  ON_REQUEST,
  POSSIBLE,
  STATED,
  type Candidate,
  type Interpretation,
} from './candidate';
import { isWord } from './cells';
import { edgeCandidates } from './edge-list';
import { matrixCandidates } from './matrix';
import { isTime, notationOf } from './notation';
import { numbersIn } from './outline';
import type { Cut } from './parts';
import { pointCandidates } from './points';
import { RowCollector, tooManyCities, type Table } from './table';
import { isHeadingRow, wordsOf } from './vocabulary';

export interface Interpreted {
  /** Its problem has no name yet. */
  readonly reading: ProblemReading;
  readonly family: 'matrix' | 'edges' | 'points';
  readonly fit: number;
  /** A full matrix that is evidently one, and so shows where it ends. */
  readonly isSquare: boolean;
  /** How many numbers the table has, and how many of them make the problem. */
  readonly numbers: number;
  readonly used: number;
  /** Enough is left out to be another table. */
  readonly leavesMuch: boolean;
}

/** In a larger table, an alternative is offered without trying it first. */
const TRIED_CELLS = 20_000;
const OTHER_MARK = { 'decimal-comma': 'decimal-point', 'decimal-point': 'decimal-comma' } as const;

/** The best first. What the file states rules out the rest; cities called X and Y, or I and J, still head a matrix. */
function candidatesFor(block: Block): Candidate[] {
  const families = [matrixCandidates(block), pointCandidates(block), edgeCandidates(block)];
  const headings = block.headings().filter(Boolean);
  const lettered =
    headings.length > 3 && headings.every((heading) => wordsOf(heading).at(-1)?.length === 1);
  const stated = families.filter((family) =>
    family.some(({ fit }) => fit >= (lettered && family === families[0] ? EVIDENT : STATED)),
  );
  // Coordinates in columns of their own, beside a matrix, are worth offering.
  const beside = block.width > block.rows.length + 1;
  const demoted = (each: Candidate): Candidate => ({
    ...each,
    fit: beside && each.fit === STATED ? POSSIBLE : ON_REQUEST,
  });
  const kept = stated[0] === families[0] ? [stated[0]] : stated;
  return families
    .flatMap((family) => (kept.length > 0 && !kept.includes(family) ? family.map(demoted) : family))
    .sort((one, other) => other.fit - one.fit);
}

function readChecked(block: Block, { as, read }: Candidate): Interpretation {
  const found = read();
  const { count, rows } = block;
  const countsEdges = familyOf(as) === 'edges' && count === rows.length;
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

function familyOf(as: Layout): Interpreted['family'] {
  if (as === 'edges' || as === 'arcs') return 'edges';
  return /points|latitude/.test(as) ? 'points' : 'matrix';
}

export function interpret(table: Table, as: readonly ReadAs[]): Interpreted {
  const notation = notationOf(table);
  const mark = markIn(as) ?? notation.mark;
  const block = new Block(table, mark, as);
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
  let read: Interpretation;
  try {
    read = readChecked(block, chosen);
  } catch (error) {
    const alternatives = error instanceof InputError && small ? others(ON_REQUEST) : [];
    if (!(error instanceof InputError) || alternatives.length === 0) throw error;
    throw new ReadError(error.message, { ...faultOf(error), alternatives });
  }
  const { problem, description, warnings, offers = [] } = read;
  const { doubt } = notation;
  const family = familyOf(chosen.as);
  const timed = family !== 'points' && rows.slice(0, 3).some(({ cells }) => cells.some(isTime));
  const inBlock = numbersIn(rows);
  const numbers = inBlock + numbersIn([...block.titles, ...block.footers]);
  // A city's number, and the two ends of an edge, are of use too.
  const most = {
    matrix: Infinity,
    edges: 4 * rows.length,
    points: (chosen.as === 'points-3d' ? 4 : 3) * rows.length,
  };
  const used = Math.min(inBlock, most[family]);
  return {
    reading: {
      kind: 'problem',
      problem,
      as: chosen.as,
      summary: `${cities(problem.size)}, ${description}${timed ? ', times in minutes' : ''}`,
      alternatives: [
        ...offers,
        ...block.offers,
        ...others(POSSIBLE),
        ...(doubt ? [OTHER_MARK[mark]] : []),
      ],
      warnings: [
        ...(doubt && !markIn(as) ? [doubt] : []),
        ...(table.warnings ?? []),
        ...block.doubts,
        ...warnings,
      ],
    },
    family,
    fit: chosen.fit,
    isSquare: chosen.as.endsWith('matrix') && chosen.fit >= LIKELY,
    numbers,
    used: family === 'edges' ? 3 * rows.length : used,
    leavesMuch: numbers - used >= 6,
  };
}

export function cutOut(cut: Cut, as: readonly ReadAs[]): Table {
  const collector = new RowCollector((rows) => {
    try {
      interpret({ rows, unit: 'Line' }, as);
    } catch (error) {
      // Any other fault may come from the cut, and is left to the reading proper.
      if (error instanceof CityLimitError) throw tooManyCities();
      if (!(error instanceof InputError)) throw error;
    }
  });
  return { ...cut((number, cells) => collector.add(number, cells)), rows: collector.rows };
}
