import type { ReactNode } from 'react';

export function ProblemBar(): ReactNode {
  return null;
}
