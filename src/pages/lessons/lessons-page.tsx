import type { ReactNode } from 'react';
import course from '#lessons/course.json';
import { Contents } from './contents';
import { FormulaSheet } from './formula-sheet';
import { Lesson } from './lesson';

export function LessonsPage(): ReactNode {
  const query = new URLSearchParams(location.search);
  if (query.has('formulas')) return <FormulaSheet />;
  const id = query.get('lesson');
  const index = course.findIndex((lesson) => lesson.id === id);
  return index >= 0 ? <Lesson index={index} /> : <Contents unknown={id ?? undefined} />;
}
