import katex from 'katex';
import { expect } from 'vitest';
import { depict } from '#views/presenting/depiction';
import { momentsOf } from './runs';

/** Words and draws every step of a run, checks that nothing is malformed, and returns the depictions. */
export async function expectPresentable(spec, detail = 'edge', most = 1500) {
  const { size } = spec.problem;
  const depictions = [];
  const parsed = new Set();
  for (const moment of await momentsOf(spec, detail, most)) {
    const depiction = await depict(moment);
    const { sentence, formula = '', trail, listing, line } = depiction.explanation;
    const label = `${moment.step.kind}: ${sentence} ${formula}`;
    expect(`${sentence} ${formula} ${trail}`, label).not.toMatch(
      /NaN|undefined|Infinity|null|\[object/,
    );
    expect(sentence, label).toMatch(/\S.{20,}[.!?]$/);
    // "The bound is 21. 5 cities…" reads as 21.5.
    expect(sentence, label).not.toMatch(/\d\. [−\d]/);
    expect(listing.lines[line], label).toBeTruthy();
    if (!parsed.has(formula))
      katex.renderToString(formula, { throwOnError: true, strict: 'error' });
    parsed.add(formula);
    const stray = depiction.graph.edges.filter(({ edge }) => !(edge >= 0 && edge < size * size));
    expect(stray, label).toEqual([]);
    if (size > 1) expect(depiction.matrix.value(0, 1), label).not.toBeNaN();
    const question = depiction.own?.step && depiction.presenter.ask?.(depiction.own);
    if (question) expect([question.correct].flat().filter(Number.isFinite), label).not.toEqual([]);
    depictions.push(depiction);
  }
  return depictions;
}
