import { edgeName, setName } from '#views/notation';
import { litArcs } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts, Replacement } from './facts';

function tightSets({ problem, tight }: Replacement): string {
  return tight.map(({ cities }) => setName(problem, cities)).join(' and ');
}

export function words({ problem, replacing, stubborn, procedure5, procedure6 }: Facts): Words {
  const { slack, tight, exits } = replacing;
  const { upper, lowered, sets } = stubborn;
  return {
    slackSet: setName(problem, slack.cities),
    tightSet: setName(problem, tight[0].cities),
    bothExits: litArcs(problem, exits),
    firstExit: edgeName(problem, exits[0], true),
    secondExit: edgeName(problem, exits[1], true),
    slackSubtour: setName(procedure5.problem, procedure5.slack.cities),
    tightSubtours: tightSets(procedure5),
    slackSide: setName(procedure6.problem, procedure6.slack.cities),
    pivot: (procedure6.slack.pivot ?? NaN) + 1,
    tightSides: tightSets(procedure6),
    droppedSet: setName(stubborn.problem, stubborn.dropped[0].cities),
    droppedMu: stubborn.dropped[0].multiplier,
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
