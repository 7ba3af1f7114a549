import type { ReactNode } from 'react';

export function LessonsPage(): ReactNode {
  return null;
}
