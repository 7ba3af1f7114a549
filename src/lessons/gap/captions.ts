/** Column generation in the lesson's own words: blends, with no penalty sums and no θ. */
import type { ColumnStep, MasterState } from '#solver/relaxations/column-generation/steps';
import { amount, counted, listOf, plainNumber } from '#views/notation';
import type { Moment } from '#views/presenting/presenter';
import { averageDegrees } from '#views/relaxations/column-generation/average-degrees';

/** As in "2.5 at city 4". */
function wrongDegrees({ problem: { size }, state }: Moment): string[] {
  return averageDegrees(size, state as MasterState).flatMap((degree, city) =>
    Math.abs(degree - 2) > 1e-6 ? `${plainNumber(degree)} at city ${city + 1}` : [],
  );
}

export function blendCaption(moment: Moment): string | undefined {
  const { problem } = moment;
  const step = moment.step as ColumnStep;
  if (step.kind === 'master-solved') {
    const count = (moment.state as MasterState).basis.length;
    const wrong = listOf(wrongDegrees(moment));
    if (!wrong)
      return `This blend of ${counted(count, 'tree')} has average degree 2 at every city, and costs ${amount(problem, step.cost)}. Is there a cheaper one?`;
    return count === 1
      ? `We have just one 1-tree. Its degree is ${wrong}, where we want 2.`
      : `The best blend so far has ${count} trees. Its average degree is still ${wrong}.`;
  }
  if (step.kind === 'tree-priced' && step.verdict === 'enters')
    return `The master sets new multipliers. The lightest 1-tree under them is one that it lacks, so that joins as tree ${step.column.number}.`;
  if (step.kind === 'tree-priced' && step.verdict === 'no-better' && !step.smoothed)
    return `Under the next multipliers, the lightest 1-tree gives L = ${amount(problem, step.lower)}. That is just what our blend costs, so no blend is cheaper.`;
  if (step.kind === 'generation-ended' && step.reason === 'optimal')
    return `Multipliers and a blend have met at ${amount(problem, step.lower)}, and so that is the Held–Karp bound.`;
  return undefined;
}
