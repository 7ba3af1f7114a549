import type { ReactNode } from 'react';
import course from '#lessons/course.json';
import { Contents } from './contents';
import { Lesson } from './lesson';

export function LessonsPage(): ReactNode {
  const id = new URLSearchParams(location.search).get('lesson');
  const index = course.findIndex((lesson) => lesson.id === id);
  return index >= 0 ? <Lesson index={index} /> : <Contents unknown={id ?? undefined} />;
}
