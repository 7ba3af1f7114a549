import { Dices } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { generate, GENERATORS, MAX_SEED, type GeneratorId } from '#problem/generators';
import { InputError } from '#problem/input-error';
import { MAX_CITIES } from '#problem/limits';
import type { Problem } from '#problem/problem';
import { Button } from '#views/controls/button';
import styles from './gallery.module.css';
import { Thumbnail } from './thumbnail';

const KINDS = Object.keys(GENERATORS) as GeneratorId[];
/** A larger problem is previewed at this size, so that typing stays quick. */
const PREVIEW_CITIES = 120;

let kept = { size: '20', seed: '1' };

function previewsOf(size: number, seed: number): Problem[] | string {
  try {
    return KINDS.map((kind) =>
      generate(
        kind,
        size <= MAX_CITIES && Number.isInteger(size) ? Math.min(size, PREVIEW_CITIES) : size,
        seed,
      ),
    );
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export function GeneratorForm({ onChoose }: { onChoose: (problem: Problem) => void }): ReactNode {
  const [fields, setFields] = useState(kept);
  const change = (changes: Partial<typeof kept>): void =>
    setFields((kept = { ...fields, ...changes }));
  const settled = useDeferredValue(fields);
  const [size, seed] = [Number(settled.size || NaN), Number(settled.seed || NaN)];
  const previews = useMemo(() => previewsOf(size, seed), [size, seed]);
  return (
    <>
      <div className={styles.fields}>
        <label>
          Cities
          <input
            type="number"
            min={1}
            max={MAX_CITIES}
            value={fields.size}
            onChange={({ target }) => change({ size: target.value })}
          />
        </label>
        <label>
          Seed
          <input
            type="number"
            min={0}
            max={MAX_SEED}
            value={fields.seed}
            onChange={({ target }) => change({ seed: target.value })}
          />
        </label>
        <Button
          icon={Dices}
          onClick={() => change({ seed: String(Math.floor(Math.random() * 10_000)) })}
        >
          Another seed
        </Button>
        <p aria-live="polite">
          {typeof previews === 'string'
            ? previews
            : size > PREVIEW_CITIES
              ? `The pictures show ${PREVIEW_CITIES} cities of each kind.`
              : 'The same size and seed always give the same problem.'}
        </p>
      </div>
      {typeof previews !== 'string' && (
        <ul className={styles.cards} data-large>
          {KINDS.map((kind, index) => (
            <li key={kind} className={styles.card}>
              <Thumbnail problem={previews[index]} />
              <div>
                <button type="button" onClick={() => onChoose(generate(kind, size, seed))}>
                  {GENERATORS[kind].label}
                </button>
                <p>{GENERATORS[kind].description}</p>
              </div>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
