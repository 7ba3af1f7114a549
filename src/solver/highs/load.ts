import type { Highs } from 'highs';
import { waitFor, type Work } from '../search/step';

let loaded: Highs | undefined;
let loading: Promise<Highs> | undefined;

/** HiGHS, which is fetched when the first linear programme needs it. */
export function* loadHighs(): Work<Highs> {
  return loaded ?? (yield* waitFor((loading ??= fetchHighs())));
}

/** The package finds its WebAssembly beside its own code, and the bundler keeps that link. */
async function fetchHighs(): Promise<Highs> {
  try {
    const { default: start } = await import('highs');
    return (loaded = await start());
  } catch (cause) {
    // Forgetting the attempt lets the next run try again.
    loading = undefined;
    throw new Error(
      'HiGHS, the LP solver that this method needs, could not be loaded. Check your connection and try again, or choose another method.',
      { cause },
    );
  }
}
