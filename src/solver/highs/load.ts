import type { Highs } from 'highs';
import { onDemand, type Work } from '../search/step';

/** HiGHS, which is fetched when the first linear programme needs it. */
export const loadHighs: () => Work<Highs> = onDemand(async () => {
  try {
    // The package finds its WebAssembly beside its own code, and the bundler keeps that link.
    const { default: start } = await import('highs');
    return await start();
  } catch (cause) {
    throw new Error(
      'HiGHS, the LP solver that this method needs, could not be loaded. Check your connection and try again, or choose another method.',
      { cause },
    );
  }
});
