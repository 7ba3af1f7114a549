/** The numbers behind a city or an edge, in words. */
import { endsOf, FORBIDDEN, reversed, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourEdges } from '#problem/tour';
import type { Details } from '../drawing/details';
import { amount, cityNameFirst, counted, edgeName, plainNumber } from '../notation';
import type { GraphScene, LegendKey, Subject } from '../scene';
import type { EdgeMark } from './edge-marks';
import { LOOKS } from './looks';
import { MOST_CITIES_WITH_EVERY_EDGE } from './subjects';

export function describeSubject(
  problem: Problem,
  scene: GraphScene,
  marks: readonly EdgeMark[],
  subject: Subject,
): Details {
  return 'city' in subject
    ? describeCity(problem, scene, subject.city)
    : describeEdge(problem, scene, marks, subject.edge);
}

function describeCity(problem: Problem, scene: GraphScene, city: number): Details {
  const { excess, multipliers, special, edgeStates, directed } = scene;
  const { size, names, points } = problem;
  const lines: string[] = [];
  if (excess) {
    const over = excess[city];
    const verdict = over
      ? `${plainNumber(Math.abs(over))} too ${over > 0 ? 'many' : 'few'}`
      : 'as in a tour';
    lines.push(directed ? `Arcs: ${verdict}` : `Degree ${plainNumber(2 + over)}: ${verdict}`);
  }
  if (multipliers) lines.push(`Multiplier: ${amount(problem, multipliers[city])}`);
  if (city === special) lines.push(capitalised(scene.legend?.special ?? 'special city'));
  if (edgeStates) {
    const left = edgeStates
      .subarray(city * size, (city + 1) * size)
      .filter((state) => state !== FORBIDDEN).length;
    lines.push(
      `${counted(left, directed ? 'way out' : 'edge', directed ? 'ways out' : 'edges')} still allowed`,
    );
  }
  if (points) {
    const [x, y] = [points.x[city], points.y[city]];
    const degrees = (value: number, signs: string): string =>
      `${plainNumber(Math.abs(value))}° ${signs[Number(value < 0)]}`;
    lines.push(
      points.surface === 'globe'
        ? `At ${degrees(y, 'NS')}, ${degrees(x, 'EW')}`
        : `At (${plainNumber(x)}, ${plainNumber(y)})`,
    );
  }
  if (scene.notesOn && size > MOST_CITIES_WITH_EVERY_EDGE)
    lines.push('For any edge, click one end and point at the other');
  return { title: cityNameFirst(problem, city) + (names ? ` (city ${city + 1})` : ''), lines };
}

function describeEdge(
  problem: Problem,
  scene: GraphScene,
  marks: readonly EdgeMark[],
  edge: EdgeId,
): Details {
  const { size, costs } = problem;
  const { directed, weight, bestTour = [] } = scene;
  const title = `${directed ? 'Arc' : 'Edge'} ${edgeName(problem, edge, directed)}`;
  if (costs[edge] === Infinity) return { title, lines: ['Not in the problem'] };
  const isIt = (other: EdgeId): boolean =>
    other === edge || (!directed && other === reversed(size, edge));
  const mark = marks.find((candidate) => isIt(candidate.edge));
  const roles = new Set(mark?.roles);
  if (roles.has('decided-forced') || roles.has('given-forced')) roles.delete('forced');
  if (roles.has('decided-forbidden') || roles.has('given-forbidden')) roles.delete('forbidden');
  if (!mark && scene.edgeStates?.[edge] === FORBIDDEN) roles.add('forbidden');
  if (roles.size > 1) roles.delete('candidate');
  if (tourEdges(size, bestTour, directed).some(isIt)) roles.add('tour');
  const lines = [`Cost: ${amount(problem, costs[edge])}`];
  if (weight && weight.name !== 'cost')
    lines.push(`${capitalised(weight.name)}: ${amount(problem, weight.of(...endsOf(size, edge)))}`);
  else if (scene.notesOn) lines.push('Weight: the same, since every π is 0');
  lines.push(...(scene.notesOn?.(edge) ?? []));
  if (mark?.value !== undefined) lines.push(`x = ${plainNumber(mark.value, 3)}`);
  const meanings = [...roles].map((role) => scene.legend?.[role as LegendKey] ?? LOOKS[role].label);
  return {
    title,
    lines: meanings.length > 0 ? [...lines, capitalised(meanings.join(' · '))] : lines,
  };
}

/** Words only: a symbol such as c̄ or π keeps its case. */
export function capitalised(text: string): string {
  return text.replace(/^[a-z](?=[a-z])/, (letter) => letter.toUpperCase());
}
