import type { MDXContent } from 'mdx/types';

const PROSE = import.meta.glob<MDXContent>('../*/lesson.mdx', { import: 'default' });

export function loadProse(lesson: string): Promise<MDXContent> {
  return PROSE[`../${lesson}/lesson.mdx`]();
}
