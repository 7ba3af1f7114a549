import type { Presenter } from './presenter';

const LOADERS = import.meta.glob<Presenter>('../relaxations/**/index.ts', { import: 'default' });
const loaded = new Map<string, Presenter>();

export function loadedPresenter(family: string): Presenter | undefined {
  return loaded.get(family);
}

/** Each relaxation's wording and drawing is fetched when it is first shown. */
export async function loadPresenter(family: string): Promise<Presenter> {
  const presenter = loaded.get(family) ?? (await LOADERS[`../relaxations/${family}/index.ts`]());
  loaded.set(family, presenter);
  return presenter;
}
