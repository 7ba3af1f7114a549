/** The graphs and search trees of a question sheet and its key. */
import { stratify, tree as tidyTree } from 'd3';
import { TOPICS } from '#exercises/description';
import type { Exercise, Graph, Tree } from '#exercises/exercise';
import { circle, line, shortened, textWidth, type Drawing, type Point } from '../drawing/drawing';
import { citiesInOrder } from '../graph/circle-layout';
import { drawGraph } from '../graph/draw-graph';
import { frameOf } from '../graph/frame';

const NODE = { radius: 11, down: 62, text: 12, mostLetters: 30 };

export function drawSheetGraph(
  { spec: { problem: given, settings }, topic }: Exercise,
  { edges, others = [] }: Graph,
): Drawing {
  const { size } = given;
  const problem = { ...given, points: citiesInOrder(given) };
  const side = size <= 10 ? 240 : 360;
  const frame = frameOf(problem, { width: side + (given.names ? 80 : 0), height: side });
  const scene = {
    directed: !TOPICS[topic].symmetric,
    special: TOPICS[topic].symmetric ? Number(settings?.specialCity) - 1 : undefined,
    hideCandidates: true,
    edges: [
      ...others.map((edge) => ({ edge, role: 'admissible' as const })),
      ...edges.map((edge) => ({ edge, role: 'solution' as const })),
    ],
  };
  return { ...drawGraph(problem, scene, frame), legend: undefined };
}

export function drawSheetTree({ nodes }: Tree): Drawing {
  const { radius, down, text: size } = NODE;
  const labels = nodes.map(({ branch }) => shortened(branch, NODE.mostLetters));
  const across = Math.max(90, ...labels.map((label) => textWidth(label, size) + 14));
  const root = stratify<number>()
    .id(String)
    .parentId((node) => (node > 0 ? String(nodes[node].parent) : undefined))([...nodes.keys()]);
  const placed = tidyTree<number>()
    .nodeSize([across, down])
    .separation(() => 1)(root)
    .descendants();
  const left = Math.min(...placed.map(({ x }) => x)) - across / 2;
  const at: Point[] = [];
  for (const { data, x, y } of placed) at[data] = [x - left, y + radius + 3];
  const above = (node: number, by: number): Point => [at[node][0], at[node][1] - by];
  const children = [...nodes.keys()].slice(1);
  return {
    width: Math.max(...at.map(([x]) => x)) + across / 2 + 20,
    height: Math.max(...at.map(([, y]) => y)) + radius + 3,
    layers: [
      {
        name: 'branches',
        ink: { stroke: 'ink-soft' },
        shapes: children.map((node) => line(at[nodes[node].parent], above(node, radius + 18))),
      },
      ...[false, true].map((best) => ({
        name: 'nodes',
        ink: { stroke: 'ink', fill: best ? 'tour' : 'paper' },
        shapes: at
          .filter((_, node) => nodes[node].isBest === best)
          .map((own) => circle(own, radius)),
      })),
      {
        name: 'labels',
        ink: { fill: 'ink' },
        texts: nodes.flatMap(({ bound }, node) => [
          { text: String(node + 1), at: at[node], size, bold: true },
          {
            text: bound,
            at: [at[node][0] + radius + 4, at[node][1]] as const,
            size,
            anchor: 'start' as const,
          },
          ...(node > 0 ? [{ text: labels[node], at: above(node, radius + 9), size }] : []),
        ]),
      },
    ],
  };
}
