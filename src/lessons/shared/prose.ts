import type { MDXContent } from 'mdx/types';
import { createElement, useMemo } from 'react';

/** Names and numbers that a lesson's `words.ts` derives from its facts, to spare the prose any logic. */
export type Words = Readonly<Record<string, string | number | boolean>>;

const PROSE = import.meta.glob<MDXContent>('../*/lesson.mdx', { import: 'default' });
const WORDS = import.meta.glob<(facts: object) => Words>('../*/words.ts', { import: 'words' });

/** The prose finds its words among its facts, so a teacher need not know which is which. */
export async function loadProse(lesson: string): Promise<MDXContent> {
  const [Prose, wordsOf] = await Promise.all([
    PROSE[`../${lesson}/lesson.mdx`](),
    WORDS[`../${lesson}/words.ts`]?.(),
  ]);
  if (!wordsOf) return Prose;
  return function WordedProse({ facts, ...rest }) {
    const worded = useMemo(() => withWords(facts as object, wordsOf(facts as object)), [facts]);
    return createElement(Prose, { ...rest, facts: worded });
  };
}

/** A copy would lose the page's check for misspelt facts. */
function withWords(facts: object, words: Words): object {
  const clash = Object.keys(words).find((name) => name in facts);
  if (clash) throw new Error(`This lesson has both a fact and a word named "${clash}".`);
  return new Proxy(facts, {
    get: (_, name) => Reflect.get(Object.hasOwn(words, name) ? words : facts, name),
  });
}

const RECIPES = import.meta.glob<MDXContent>('../*/recipe.mdx', { import: 'default' });

export function loadRecipe(lesson: string): Promise<MDXContent> {
  return RECIPES[`../${lesson}/recipe.mdx`]();
}
