import type { ReactNode } from 'react';
import { setName } from '#views/notation';
import { Option } from '../shared/kit/questions';
import { Why } from '../shared/kit/remarks';
import type { Facts } from './facts';

export function CutsetOptions({ facts }: { facts: Facts }): ReactNode {
  const { terms, trial, bound } = facts.replacing.state;
  return terms.map(({ cities, multiplier }, index) => {
    const isSlack = (trial?.slacks[index] ?? 0) > 0;
    return (
      <Option key={index} right={isSlack}>
        The one out of {setName(facts.problem, cities)}.
        <Why>
          {isSlack
            ? `H leaves it twice, and pays λ = ${multiplier} once too often: ${bound} + ${multiplier} = ${facts.tourCost}.`
            : 'H visits those cities one after the other, and leaves them just once. That cutset is tight.'}
        </Why>
      </Option>
    );
  });
}
