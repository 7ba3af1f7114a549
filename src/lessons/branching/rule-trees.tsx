import { useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import type * as Lesson from './facts';
import { SearchTrees } from '../shared/figures/search-trees';

const solver = calculationsOf<typeof Lesson>('branching');

export function RuleTrees(): ReactNode {
  const [seed, setSeed] = useState(0);
  const trees = solver.useResult('underEachRule', seed);
  return (
    trees && (
      <SearchTrees {...trees}>
        <Button onClick={() => setSeed(seed + 1)}>Another problem</Button>
      </SearchTrees>
    )
  );
}
