import { edgeName, setName } from '#views/notation';
import { litArcs, numbered } from '../shared/kit/naming';
import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ problem, start, cutsets, subtours, clash, articulation }: Facts): Words {
  const [{ cities, lines }, second] = subtours;
  const boxed = [...start.solution].filter((arc) => cities.includes(arc % problem.size));
  return {
    firstExit: edgeName(problem, cutsets[0].arc, true),
    secondSet: setName(problem, cutsets[1].cities),
    subtourS: setName(problem, cities),
    sizeOfS: cities.length,
    mostInS: cities.length - 1,
    boxedInS: litArcs(problem, boxed),
    linedRows: numbered(lines?.rows ?? []),
    linedColumn: numbered(lines?.columns ?? []),
    secondSubtour: setName(problem, second.cities),
    lastSubtour: setName(problem, clash.cities),
    zeroInRow: edgeName(problem, clash.leaving, true),
    zeroInColumn: edgeName(problem, clash.entering, true),
    oneSide: numbered(articulation.cities),
    bypass: edgeName(problem, articulation.arc, true),
  };
}
