import type { ReactNode } from 'react';
import { SearchTrees } from '../shared/figures/search-trees';
import type { Facts } from './facts';

export function BothSearches({ facts }: { facts: Facts }): ReactNode {
  return <SearchTrees problem={facts.run.problem} searches={[facts.without, facts.filtered]} />;
}
