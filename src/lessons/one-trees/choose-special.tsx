import { useState, type ReactNode } from 'react';
import type { Facts } from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useReport } from '../shared/kit/task';

export function ChooseSpecial({
  facts: { problem, trees, bestBound, optimum },
}: {
  facts: Facts;
}): ReactNode {
  const [special, setSpecial] = useState(0);
  const report = useReport();
  const { edges, excess, bound } = trees[special];

  function choose(city: number): void {
    setSpecial(city);
    const own = trees[city].bound;
    report(
      own === bestBound
        ? {
            right: true,
            why: `No choice beats ${own}. But the 1-tree is still no tour, and the bound is still short of ${optimum}.`,
          }
        : { right: false, why: `The bound ${own} is valid, but another city gives a higher one.` },
    );
  }

  const controls = (
    <>
      <Reading name="Lower bound" tone="lower-bound">
        {bound}
      </Reading>
      <Reading name="Best tour" tone="upper-bound">
        {optimum}
      </Reading>
    </>
  );
  const solution = [...edges].map((edge) => ({ edge, role: 'solution' as const }));
  return (
    <Figure controls={controls} height={19}>
      <Picture
        problem={problem}
        scene={{
          directed: false,
          special,
          excess,
          edges: solution,

          legend: { solution: 'cheapest 1-tree' },
        }}
        onCityClick={choose}
      />
    </Figure>
  );
}
