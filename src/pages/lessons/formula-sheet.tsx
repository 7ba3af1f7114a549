import { Printer } from 'lucide-react';
import type { MDXContent } from 'mdx/types';
import { useEffect, useState, type ReactNode } from 'react';
import course from '#lessons/course.json';
import { loadRecipe } from '#lessons/shared/prose';
import { Button } from '#views/controls/button';
import styles from './lessons.module.css';

/** Every lesson's recipe, on a page to print. */
export function FormulaSheet(): ReactNode {
  const [recipes, setRecipes] = useState<MDXContent[]>([]);
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    Promise.all(course.map(({ id }) => loadRecipe(id))).then(setRecipes, (error: Error) =>
      setFault(error.message),
    );
  }, []);
  return (
    <main className={styles.article}>
      <title>Formula sheet · Tourbound</title>
      <p className={styles.kicker}>
        <a href="?page=lessons">Lessons</a> › every recipe
      </p>
      <h1>Formula sheet</h1>
      <p className={styles.summary}>
        There are n cities, and c is a cost. L is a lower bound, and U the cost of the best tour so
        far.
      </p>
      <Button icon={Printer} disabled={recipes.length === 0} onClick={() => print()}>
        Print
      </Button>
      {fault && <p role="alert">The recipes could not be loaded. {fault}</p>}
      <div className={styles.recipes}>
        {recipes.map((Steps, index) => (
          <section key={course[index].id}>
            <h2>
              <a href={`?lesson=${course[index].id}`}>{course[index].title}</a>
            </h2>
            <Steps />
          </section>
        ))}
      </div>
    </main>
  );
}
