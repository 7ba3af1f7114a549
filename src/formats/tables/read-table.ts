/** Finds the tables of a file, reads the one that holds its problem, and names the others. */
import { InputError } from '#problem/input-error';
import { CityLimitError, grouped } from '#problem/limits';
import { cities, listed, quoted } from '../phrases';
import {
  choiceIn,
  faultOf,
  layoutIn,
  ReadError,
  type ProblemReading,
  type ReadAs,
} from '../reading';
import { EVIDENT } from './candidate';
import { cutOut, interpret, type Interpreted } from './interpret';
import { numbersIn } from './outline';
import type { Contents, Part } from './parts';
import { explains, joined, sectionsOf, trimmings } from './regions';
import { leftOutWarnings, type Table } from './table';

const MOST_PARTS = 40;
const MOST_OFFERED = 4;

/** What came of reading one table. */
interface Outcome {
  readonly table?: Table;
  readonly found?: Interpreted;
  readonly error?: InputError;
}

interface Attempt extends Outcome {
  readonly part: Part;
  readonly name: string;
}

function attempt(cut: () => Table, as: readonly ReadAs[]): Outcome {
  let table: Table | undefined;
  try {
    table = cut();
    return { table, found: interpret(table, as) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { table, error };
  }
}

/** The table as it is, or else without the line of sizes above it and the notes below. */
function attemptTrimmed(table: Table, as: readonly ReadAs[], whole: Outcome): Outcome {
  if (whole.found || whole.error instanceof CityLimitError) return whole;
  for (const { rows, above, below } of trimmings(table.rows)) {
    const { found } = attempt(() => ({ ...table, rows }), as);
    if (!found || !explains(found, rows, above, below)) continue;
    const warnings = [...found.reading.warnings, ...leftOutWarnings(table, [...above, ...below])];
    return { table, found: { ...found, reading: { ...found.reading, warnings } } };
  }
  return whole;
}

/**
 * The tables that stand above and beside one another, or nothing if these may be the pieces of one
 * with a slip in it. A square shows where it ends. Any other table must be set apart.
 */
function attemptSections(part: Part, table: Table, as: readonly ReadAs[]): Attempt[] {
  const sections = sectionsOf(table);
  if (sections.length < 2 || sections.length > MOST_PARTS) return [];
  const rows = joined(sections);
  if (rows) return [{ part, name: part.name ?? '', ...attempt(() => ({ ...table, rows }), as) }];
  const separate = sections.every(({ apart }) => apart);
  const attempts = sections.map(({ name, rows }): Attempt => {
    const section = { ...table, rows };
    const outcome = attemptTrimmed(
      section,
      as,
      attempt(() => section, as),
    );
    return { part, name: part.name ? `${part.name}, ${name}` : name, ...outcome };
  });
  const taken = attempts.filter(isSound);
  if (!taken.some(({ found }) => separate || found?.isSquare)) return [];
  const notes = attempts.flatMap((each) => (taken.includes(each) ? [] : (each.table?.rows ?? [])));
  const warnings = leftOutWarnings(
    table,
    notes.filter((row) => numbersIn([row]) > 0),
  );
  return attempts.map(({ found, ...rest }) => ({
    ...rest,
    found: found && {
      ...found,
      reading: { ...found.reading, warnings: [...found.reading.warnings, ...warnings] },
    },
  }));
}

function attemptPart(part: Part, as: readonly ReadAs[]): Attempt[] {
  const named = (outcome: Outcome): Attempt[] => [{ part, name: part.name ?? '', ...outcome }];
  const wholes: Outcome[] = [];
  for (const cut of part.cuts) {
    const whole = attempt(() => cutOut(cut, as), as);
    if (whole.error instanceof CityLimitError) return named(whole);
    if (whole.found && whole.table) {
      const sections = whole.found.leavesMuch ? attemptSections(part, whole.table, as) : [];
      return sections.some(isSound) ? sections : named(whole);
    }
    wholes.push(whole);
  }
  for (const whole of wholes) {
    if (!whole.table) continue;
    const trimmed = attemptTrimmed(whole.table, as, whole);
    if (trimmed.found && !trimmed.found.leavesMuch) return named(trimmed);
    const sections = attemptSections(part, whole.table, as);
    if (sections.some(isSound)) return sections;
    if (trimmed.found) return named(trimmed);
  }
  return named(wholes[0]);
}

function isSound({ found, part }: Attempt): boolean {
  return !!found && found.reading.problem.size > 2 && (found.fit >= EVIDENT || !part.incidental);
}

function sizeOf({ found }: Attempt): number {
  return found?.reading.problem.size ?? 0;
}

function bulkOf({ table, error }: Attempt): number {
  return table ? numbersIn(table.rows) : error ? Infinity : 0;
}

/** The first that is sound, but that a matrix beats coordinates. A table that fails is not passed over lightly. */
function choose(attempts: readonly Attempt[]): Attempt {
  if (attempts.length === 1) return attempts[0];
  const sound = attempts.filter(isSound);
  const first =
    sound[0] ?? attempts.filter(sizeOf).sort((one, other) => sizeOf(other) - sizeOf(one))[0];
  if (!first) return attempts.find((each) => bulkOf(each) > 3) ?? attempts[0];
  const rivals = (each: Attempt): boolean =>
    first.found?.family === 'points' && each.part.hidden === first.part.hidden;
  const best =
    sound.find(
      (each) => rivals(each) && each.found?.family === 'matrix' && sizeOf(each) >= sizeOf(first),
    ) ?? first;
  const isWide = ({ table }: Attempt): boolean =>
    !!table && numbersIn(table.rows) > 0.4 * Math.max(3, sizeOf(best)) ** 2;
  const wouldHaveWon = (each: Attempt): boolean =>
    !isSound(best) ||
    (!each.part.incidental &&
      (attempts.indexOf(each) < attempts.indexOf(best) ||
        (best === first && rivals(each) && isWide(each))));
  const isAsLarge = (each: Attempt): boolean => bulkOf(each) >= Math.max(4, 0.8 * bulkOf(best));
  return attempts.find((each) => each.error && wouldHaveWon(each) && isAsLarge(each)) ?? best;
}

/** A name tells a table from the others, so a second of the same name is numbered. */
function withOwnNames(attempts: readonly Attempt[]): Attempt[] {
  return attempts.map((each, index) => {
    const twins = attempts.slice(0, index).filter(({ name }) => name === each.name).length;
    return twins > 0 ? { ...each, name: `${each.name} ${twins + 1}` } : each;
  });
}

function title({ part, name }: Attempt): string {
  const kind = part.isSheet && name === part.name ? 'sheet' : 'table';
  return `the ${part.hidden ? 'hidden ' : ''}${kind} ${quoted(name)}`;
}

function refusal(chosen: Attempt, error: InputError, offers: readonly ReadAs[]): InputError {
  const { alternatives = [], ...fault } = faultOf(error);
  const place =
    chosen.name && (chosen.part.name || offers.length > 0) ? ` (in ${title(chosen)})` : '';
  const message = error.message.replace(
    /^((Line|Row|Entry) \d+(, cell \d+)?|The keys)(?=:)|(?=\.?$)/,
    (start) => start + place,
  );
  return new ReadError(message, { ...fault, alternatives: [...alternatives, ...offers] });
}

/** What must be said of a reading that uses little of the file. It throws if next to nothing is left. */
function thinnessWarnings(
  chosen: Attempt,
  found: Interpreted,
  numbers: number,
  asked: boolean,
): string[] {
  const { size } = found.reading.problem;
  const most = found.used * 2 < numbers;
  const source = chosen.name ? title(chosen) : 'its table';
  if (size > 2) {
    if (!isSound(chosen))
      return [
        `Nothing in the file is named as costs or as coordinates. Check that ${source} holds your cities.`,
      ];
    return most
      ? [`Only ${grouped(found.used)} of the file's ${grouped(numbers)} numbers were used.`]
      : [];
  }
  if (most && !asked && numbers > 8 && (chosen.name || found.fit < EVIDENT))
    throw new InputError(
      `The file has ${grouped(numbers)} numbers, but no cost matrix, edge list or list of points was found among them: ${source} would give only ${cities(size)}.`,
    );
  return [
    `This makes only ${cities(size)}. If there should be more, check how the file is laid out.`,
  ];
}

export function readTable(
  { parts, numbers }: Contents,
  name: string,
  as: readonly ReadAs[],
): ProblemReading {
  const attempts = withOwnNames(
    parts.slice(0, MOST_PARTS).flatMap((part) => attemptPart(part, as)),
  );
  const asked = choiceIn(as, 'table');
  const chosen =
    asked === undefined ? choose(attempts) : attempts.find((each) => each.name === asked);
  if (!chosen) {
    const names = attempts.filter((each) => each.name).map((each) => quoted(each.name));
    throw new InputError(
      `The file has no table ${quoted(asked ?? '')}. It has ${listed(names) || 'only one'}.`,
    );
  }
  const others = attempts.filter((each) => each !== chosen && isSound(each));
  const offered = others.slice(0, MOST_OFFERED);
  const offers = offered.map((each): ReadAs => `table=${each.name}`);
  const { found, error } = chosen;
  if (!found) throw error && attempts.length > 1 ? refusal(chosen, error, offers) : error;

  const { problem, summary, alternatives, warnings } = found.reading;
  // The numbers of a table that is named as left out need no further word.
  const all = others.length > 0 ? found.numbers : Math.max(numbers ?? 0, found.numbers);
  const named = others.length > 0 && asked === undefined;
  const choice = `Only ${title(chosen)} was read. The file also has ${listed(offered.map(title), others.length)}.`;
  return {
    ...found.reading,
    problem: { ...problem, name },
    summary:
      attempts.length > 1 && (chosen.part.name || asked) && !named
        ? `${summary}, from ${quoted(chosen.name)}`
        : summary,
    alternatives: [...offers, ...alternatives],
    warnings: [
      ...(named ? [choice] : []),
      ...thinnessWarnings(chosen, found, all, !!layoutIn(as) || asked !== undefined),
      ...warnings,
    ],
  };
}
