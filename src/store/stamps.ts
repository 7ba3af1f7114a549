/**
 * A choice names its node by number, and on another path that number is another subproblem. So a
 * choice is stamped with its node's subproblem, and the search ignores it anywhere else.
 */
import type { NodeLog } from '#problem/node-log';
import type { Choices } from '#solver/search/choices';

/** One for each choice, so a node may come twice. */
function nodesNamed({ next = {}, atNode = {} }: Choices): number[] {
  return [...Object.keys(atNode).map(Number), ...Object.values(next)];
}

/** `log` is of a run under `choices`. A stamp stays as it is, and the root needs none. */
export function stamped(choices: Choices, log: NodeLog): Choices {
  const { madeFor, ...rest } = choices;
  const stamps = nodesNamed(choices).flatMap((node) => {
    const known = node > 0 && node < log.nodes.length;
    const stamp = madeFor?.[node] ?? (known ? log.nodes.columns.subproblem[node] : undefined);
    return stamp === undefined ? [] : [[node, stamp] as const];
  });
  return stamps.length > 0 ? { ...rest, madeFor: Object.fromEntries(stamps) } : rest;
}

/** How many choices name a node that has turned out to be another subproblem. */
export function countStrays(choices: Choices, log: NodeLog): number {
  return nodesNamed(choices).filter((node) => log.differsFrom(node, choices.madeFor)).length;
}

/** Without the choices whose nodes cannot be checked, and how many those were. */
export function withoutUnstamped(choices: Choices): { choices: Choices; dropped: number } {
  const isKnown = (node: number): boolean => node === 0 || choices.madeFor?.[node] !== undefined;
  const next = Object.entries(choices.next ?? {}).filter(([, node]) => isKnown(node));
  const atNode = Object.entries(choices.atNode ?? {}).filter(([node]) => isKnown(Number(node)));
  return {
    choices: { ...choices, next: Object.fromEntries(next), atNode: Object.fromEntries(atNode) },
    dropped: nodesNamed(choices).length - next.length - atNode.length,
  };
}
