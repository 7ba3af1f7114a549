/** How a table writes its numbers: with a decimal point or a comma, and with or without thousands. */
import { plainNumber } from '../numbers';
import { quoted } from '../phrases';
import type { Mark } from '../reading';
import type { Table } from './table';

const WITH_POINT = /^[+−–-]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/;
const WITH_COMMA = /^[+−–-]?([1-9]\d{0,2}([. '’]\d{3})+(,\d*)?|\d*,\d+(e[+-]?\d+)?)$/i;
/** A thousand and some, or one and a fraction. */
const EITHER = /^[+−–-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** `NaN` for anything else. */
export function numberIn(text: string, mark: Mark): number {
  if (mark === 'decimal-comma' && WITH_COMMA.test(text))
    return plainNumber(text.replace(/[. '’]/g, '').replace(',', '.'));
  const plain = plainNumber(text);
  if (!Number.isNaN(plain) || !WITH_POINT.test(text)) return plain;
  return plainNumber(text.replace(/[, '’]/g, ''));
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(plainNumber(text)) || WITH_POINT.test(text) || WITH_COMMA.test(text);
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
