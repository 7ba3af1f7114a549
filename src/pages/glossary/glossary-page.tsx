import type { ReactNode } from 'react';
import { GLOSSARY } from '#views/glossary/glossary';
import styles from './glossary.module.css';
import notation from './notation.json';

const ALPHABETICAL = [...GLOSSARY].sort((one, other) => one.name.localeCompare(other.name, 'en'));

export function GlossaryPage(): ReactNode {
  const [headings, ...rows] = notation;
  return (
    <main className={styles.page}>
      <title>Glossary · Tourbound</title>
      <h1>Glossary</h1>
      <p>
        Wherever a word has a dotted line under it, press it for its meaning. They are all here too.
      </p>
      <h2>The papers’ notation, and ours</h2>
      <div className={styles.scroller} tabIndex={0} role="group" aria-label="Notation">
        <table>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([thing, ...symbols]) => (
              <tr key={thing}>
                <th scope="row">{thing}</th>
                {symbols.map((symbol, index) => (
                  <td key={index}>{symbol}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p>
        Balas and Toth use λ twice: for a city’s multiplier in their §3, where we write π, and for a
        cutset’s in their §4, where we keep it.
      </p>
      <h2>Terms</h2>
      <dl>
        {ALPHABETICAL.map(({ id, name, meaning }) => (
          <div key={id} id={id}>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </main>
  );
}
