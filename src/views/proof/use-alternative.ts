import { useEffect, useState } from 'react';
import { endsOf, type EdgeId } from '#problem/edges';
import { DEFAULT_METHOD } from '#solver/methods/methods';
import type { Settings } from '#solver/methods/setting-definitions';
import type { RunSpec } from '#solver/prepare';
import { createRunStore } from '#store/run-store';
import type { Progress } from '#worker/protocol';

/** The same question with one more what-if. Only a variant of the problem needs the run's own method. */
export function alternativeSpec(
  spec: RunSpec,
  inForce: Settings,
  edge: EdgeId,
  uses: boolean,
): RunSpec {
  const { problem, choices: { forced = [], forbidden = [] } = {} } = spec;
  const pair = endsOf(problem.size, edge);
  const choices = uses
    ? { forced: [...forced, pair], forbidden }
    : { forced, forbidden: [...forbidden, pair] };
  const isVariant = Number(inForce.salesmen ?? 1) > 1 || Boolean(inForce.windows);
  if (!isVariant) return { problem, method: DEFAULT_METHOD, choices };
  const unlimited = { upperBound: null, nodeLimit: null, timeLimit: null };
  return { problem, method: spec.method, settings: { ...spec.settings, ...unlimited }, choices };
}

export interface Alternative {
  readonly progress?: Progress;
  readonly failure?: string;
}

/** Solves `spec` in a worker of its own, so that the run on show is kept. */
export function useAlternative(spec: RunSpec | undefined): Alternative {
  const [known, setKnown] = useState<Alternative & { spec?: RunSpec }>({});
  useEffect(() => {
    if (!spec) return;
    const run = createRunStore(spec);
    const { load, race, close } = run.getState();
    const unsubscribe = run.subscribe(({ progress, failure }) => {
      setKnown({ spec, progress, failure });
    });
    void load(spec, { visit: 0, step: 0 });
    void race('end');
    return () => {
      unsubscribe();
      close();
    };
  }, [spec]);
  return known.spec === spec ? known : {};
}
