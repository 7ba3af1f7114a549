/** How a table writes its numbers: with a decimal point or a comma, and with or without thousands. */
import { plainNumber } from '../numbers';
import { quoted } from '../phrases';
import type { Mark } from '../reading';
import type { Table } from './table';

const WITH_POINT = /^[+−–-]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/;
const WITH_COMMA = /^[+−–-]?([1-9]\d{0,2}([. '’]\d{3})+(,\d*)?|\d*,\d+(e[+-]?\d+)?)$/i;
/** A thousand and some, or one and a fraction. */
const EITHER = /^[+−–-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** 1:02 and 1:02:30, after any days as pandas writes them; or 1 h 2 min. */
const CLOCK = /^(?:(\d+) days?,? )?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;
const SPELLED =
  /^(?=\d)(?:(\d+) ?(?:h|hrs?|hours?) ?)?(?:(\d+) ?(?:mins?|minutes?)|(?<=h ?)([0-5]\d)m?)?$/i;

function minutesIn(text: string): number {
  const clock = CLOCK.exec(text);
  if (clock) {
    const [days, hours, minutes, seconds] = clock.slice(1).map((part) => Number(part ?? 0));
    return (days * 24 + hours) * 60 + minutes + seconds / 60;
  }
  const [spelled, hours = 0, minutes, bare = 0] = SPELLED.exec(text) ?? [];
  return spelled ? Number(hours) * 60 + Number(minutes ?? bare) : NaN;
}

export function isTime(text: string): boolean {
  return !Number.isNaN(minutesIn(text));
}

/** A time counts as its minutes. `NaN` for anything else. */
export function numberIn(text: string, mark: Mark): number {
  if (mark === 'decimal-comma' && WITH_COMMA.test(text))
    return plainNumber(text.replace(/[. '’]/g, '').replace(',', '.'));
  const plain = plainNumber(text);
  if (!Number.isNaN(plain)) return plain;
  return WITH_POINT.test(text) ? plainNumber(text.replace(/[, '’]/g, '')) : minutesIn(text);
}

export function isNumber(text: string): boolean {
  return (
    !Number.isNaN(plainNumber(text)) ||
    WITH_POINT.test(text) ||
    WITH_COMMA.test(text) ||
    isTime(text)
  );
}

export interface Notation {
  readonly mark: Mark;
  /** Set where the other mark would give other numbers, and nothing in the file rules it out. */
  readonly doubt?: string;
}

export function notationOf({ rows, separator, unit }: Table): Notation {
  let commas = false;
  let points = false;
  let whole = false;
  let unclear: { text: string; number: number } | undefined;
  for (const { number, cells } of rows) {
    for (const text of cells) {
      if (!text.includes('.') && !text.includes(',')) whole ||= /^[1-9]\d*$/.test(text);
      else if (EITHER.test(text)) {
        if (!unclear || (text.includes(',') && !unclear.text.includes(',')))
          unclear = { text, number };
      } else if (WITH_COMMA.test(text)) commas = true;
      else points ||= isNumber(text);
    }
  }
  if (!unclear || commas !== points) return { mark: commas ? 'decimal-comma' : 'decimal-point' };
  const hasComma = unclear.text.includes(',');
  if (!commas && !hasComma && (separator !== ';' || !whole)) return { mark: 'decimal-point' };
  // Whole numbers beside 1,234 suggest thousands, unless semicolons say that commas are decimal.
  const comma = commas || (hasComma && (separator === ';' || !whole));
  const mark = comma ? 'decimal-comma' : 'decimal-point';
  const doubt = `${unit} ${unclear.number}: ${quoted(unclear.text)} could have decimals or thousands. It was read as ${numberIn(unclear.text, mark)}.`;
  return { mark, doubt };
}

const ANGLE =
  /^([NSEW])? ?([+−–-])?(\d+(?:\.\d+)?) ?(?:[°º](?: ?(\d+(?:\.\d+)?) ?['′’](?: ?(\d+(?:\.\d+)?) ?(?:["″”]|''))?)?)? ?([NSEW])?$/i;

/** Degrees such as 59.91° N or 9°08′W. `hemispheres` are the letters for plus and for minus. */
export function angleIn(text: string, hemispheres = 'NSEW'): number {
  const match = ANGLE.exec(text.replaceAll(',', '.'));
  if (!match) return NaN;
  const [, before, sign, degrees, minutes = '0', seconds = '0', after] = match;
  const letter = (before ?? after ?? '').toUpperCase();
  if (!hemispheres.includes(letter) || Number(minutes) >= 60 || Number(seconds) >= 60) return NaN;
  const angle = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return (sign && sign !== '+') || letter === 'S' || letter === 'W' ? -angle : angle;
}
