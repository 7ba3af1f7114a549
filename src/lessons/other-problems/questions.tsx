import type { ReactNode } from 'react';
import { Option } from '../shared/kit/questions';
import { Why } from '../shared/kit/remarks';
import type { Facts } from './facts';

function reasonFor(excess: number): string {
  if (excess > 0)
    return `It runs ${excess + 1} times, so it is too attractive. Runs less 1 plays the part that degree less 2 did.`;
  return excess < 0
    ? 'That job never runs. A higher price would put it off even more: it needs a lower one.'
    : 'That job runs once, as it should, so its price can stay.';
}

export function JobOptions({ facts }: { facts: Facts }): ReactNode {
  return facts.solution.steps[0].excess.map((excess, job) => (
    <Option key={job} right={excess > 0}>
      Job {job + 1}’s.
      <Why>{reasonFor(excess)}</Why>
    </Option>
  ));
}
