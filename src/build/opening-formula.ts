/**
 * Runs while the site is built. KaTeX is a quarter of the first screen's allowance of code, so the
 * formula of the step that it opens on is typeset now, and KaTeX is fetched when the next is due.
 */
import { DEFAULT_EXAMPLE } from '#problem/examples';
import { prepare } from '#solver/prepare';
import { complete } from '#solver/solve';
import { typeset } from '#views/explanation/typeset';
import { depict } from '#views/presenting/depiction';
import { Session } from '#worker/session';

async function openingFormula(): Promise<{ tex: string; html: string }> {
  const problem = DEFAULT_EXAMPLE.problem();
  const session = new Session(await complete(prepare({ ...DEFAULT_EXAMPLE, problem })));
  const snapshot = await complete(session.seek({ node: 0, at: 'solution' }));
  const { explanation } = await depict({
    ...snapshot,
    state: snapshot.state,
    problem,
    settings: session.info.settings,
  });
  const tex = explanation.formula ?? '';
  return { tex, html: typeset(tex) };
}

// Worked out on import, since Vite's runner is closed afterwards.
export const OPENING_FORMULA = await openingFormula();
