import { edgeName, setName } from '#views/notation';
import { litArcs } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, replacing, stubborn }: Facts): Words {
  const { slack, tight, exits } = replacing;
  const { upper, lowered, sets } = stubborn;
  return {
    slackSet: setName(problem, slack.cities),
    tightSet: setName(problem, tight[0].cities),
    bothExits: litArcs(problem, exits),
    firstExit: edgeName(problem, exits[0], true),
    secondExit: edgeName(problem, exits[1], true),
    loweredBound: lowered.bound,
    loweredGap: upper - lowered.bound,
    sharingArcs: litArcs(
      stubborn.problem,
      sets.map((set) => set.arc),
    ),
    firstShare: sets[0].share,
    secondShare: sets[1].share,
  };
}
