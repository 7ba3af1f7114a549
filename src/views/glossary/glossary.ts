import terms from './terms.json';

export interface GlossaryEntry {
  readonly id: string;
  readonly name: string;
  /** The wordings that are marked wherever they stand in a step's sentence. Plurals are found too. */
  readonly spelled?: readonly string[];
  readonly meaning: string;
}

export const GLOSSARY: readonly GlossaryEntry[] = terms;

const BY_SPELLING = new Map(
  GLOSSARY.flatMap((entry) => (entry.spelled ?? []).map((words) => [words.toLowerCase(), entry])),
);
const LONGEST_FIRST = [...BY_SPELLING.keys()].sort((one, other) => other.length - one.length);
const ANY_TERM = new RegExp(
  `(?<![\\p{L}\\d–-])(${LONGEST_FIRST.join('|')})s?(?![\\p{L}\\d-])`,
  'giu',
);

export interface TextPart {
  readonly text: string;
  readonly entry?: GlossaryEntry;
}

/** `text` in parts, with the first mention of each term apart. */
export function splitAtTerms(text: string): TextPart[] {
  const parts: TextPart[] = [];
  let from = 0;
  for (const match of text.matchAll(ANY_TERM)) {
    const entry = BY_SPELLING.get(match[1].toLowerCase());
    if (parts.some((part) => part.entry === entry)) continue;
    parts.push({ text: text.slice(from, match.index) }, { text: match[0], entry });
    from = match.index + match[0].length;
  }
  return [...parts, { text: text.slice(from) }];
}
