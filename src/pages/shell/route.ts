export type Page = 'workbench' | 'lessons' | 'lab' | 'glossary';

/** Pages are told apart by the query alone, so that any static host will do. */
export function routeOf(search: string): { page: Page; embedded: boolean } {
  const query = new URLSearchParams(search);
  const named = query.has('lesson') ? 'lessons' : query.get('page');
  const page = named === 'lessons' || named === 'lab' || named === 'glossary' ? named : 'workbench';
  return { page, embedded: page === 'workbench' && query.has('embed') };
}
