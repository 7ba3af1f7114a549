import type { ReactNode } from 'react';
import { splitAtTerms } from './glossary';
import { Term } from './term';

/** Plain text whose technical terms can be pressed for their meaning. */
export function WithTerms({ text }: { text: string }): ReactNode {
  return splitAtTerms(text).map(({ text: words, entry }) =>
    entry ? (
      <Term key={entry.id} id={entry.id}>
        {words}
      </Term>
    ) : (
      words
    ),
  );
}
