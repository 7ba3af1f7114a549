import { useState, type ReactNode } from 'react';
import { EXAMPLES } from '#problem/examples';
import { generate, GENERATORS, MAX_SEED, type GeneratorId } from '#problem/generators';
import { MAX_CITIES } from '#problem/limits';
import type { Problem } from '#problem/problem';
import { Select } from '#views/controls/select';
import { chooseProblem, useLab } from '../lab-state';
import styles from '../lab.module.css';
import { NumberField } from '../number-field';
import { ProblemFiles } from '../problem-files';

interface Recipe {
  readonly kind: GeneratorId;
  readonly size: number;
  readonly seed: number;
}

/** How each generated problem was made, so that its size and seed can be changed. */
const RECIPES = new WeakMap<Problem, Recipe>();

function make(recipe: Recipe): void {
  const problem = generate(recipe.kind, recipe.size, recipe.seed);
  RECIPES.set(problem, recipe);
  chooseProblem(problem);
}

export function ProblemPicker(): ReactNode {
  const problem = useLab((form) => form.problem);
  const recipe = RECIPES.get(problem);
  // The problem that the view opened with stays in the list.
  const [first] = useState(problem);
  const other = recipe || problem === first ? undefined : problem;

  function choose(value: string): void {
    const example = EXAMPLES.find(({ id }) => value === `example ${id}`);
    if (example) chooseProblem(example.problem());
    else if (value === 'first') chooseProblem(first);
    else make({ size: 40, seed: 1, ...recipe, kind: value as GeneratorId });
  }

  return (
    <div className={styles.row}>
      <label className={styles.field}>
        Problem
        <Select<string> value={recipe?.kind ?? (other ? 'other' : 'first')} onChange={choose}>
          {other && <option value="other">{other.name}</option>}
          <option value="first">{first.name}</option>
          <optgroup label="Random">
            {Object.entries(GENERATORS).map(([id, { label }]) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </optgroup>
          <optgroup label="Examples">
            {EXAMPLES.map(({ id, title }) => (
              <option key={id} value={`example ${id}`}>
                {title}
              </option>
            ))}
          </optgroup>
        </Select>
      </label>
      {recipe && (
        <>
          <NumberField
            label="Cities"
            integer
            least={3}
            most={MAX_CITIES}
            value={recipe.size}
            onChange={(size) => make({ ...recipe, size })}
          />
          <NumberField
            label="Seed"
            integer
            least={0}
            most={MAX_SEED}
            value={recipe.seed}
            onChange={(seed) => make({ ...recipe, seed })}
          />
        </>
      )}
      <ProblemFiles label="Open file" onOpen={([opened]) => chooseProblem(opened)} />
    </div>
  );
}
