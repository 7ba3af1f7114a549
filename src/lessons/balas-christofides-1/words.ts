import { edgeName, setName } from '#views/notation';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, bypassed, clash }: Facts): Words {
  const [first, second, subtour, other] = bypassed.state.terms;
  return {
    firstSet: setName(problem, first.cities),
    secondSet: setName(problem, second.cities),
    secondLambda: second.multiplier,
    subtourS: setName(problem, subtour.cities),
    firstMu: subtour.multiplier,
    secondSubtour: setName(problem, other.cities),
    secondMu: other.multiplier,
    zeroInRow: edgeName(problem, clash.leaving, true),
    zeroInColumn: edgeName(problem, clash.entering, true),
  };
}
