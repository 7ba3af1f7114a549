const PAGES = ['workbench', 'lessons', 'practice', 'lab', 'glossary'] as const;
export type Page = (typeof PAGES)[number];

/** Pages are told apart by the query alone, so that any static host will do. */
export function routeOf(search: string): { page: Page; embedded: boolean } {
  const query = new URLSearchParams(search);
  const named = query.has('lesson') ? 'lessons' : query.get('page');
  const page = PAGES.find((own) => own === named) ?? 'workbench';
  return { page, embedded: page === 'workbench' && query.has('embed') };
}
