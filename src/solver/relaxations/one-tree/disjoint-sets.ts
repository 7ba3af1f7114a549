/** Union–find as a bare array, in which each vertex points towards the leader of its set. */
export function singletons(count: number): Int32Array {
  const leaders = new Int32Array(count);
  for (let vertex = 0; vertex < count; vertex++) leaders[vertex] = vertex;
  return leaders;
}

export function leaderOf(leaders: Int32Array, member: number): number {
  let vertex = member;
  while (leaders[vertex] !== vertex) vertex = leaders[vertex] = leaders[leaders[vertex]];
  return vertex;
}

/** False if the two were in one set already. */
export function unite(leaders: Int32Array, one: number, other: number): boolean {
  const oneLeader = leaderOf(leaders, one);
  const otherLeader = leaderOf(leaders, other);
  if (oneLeader < otherLeader) leaders[otherLeader] = oneLeader;
  else leaders[oneLeader] = otherLeader;
  return oneLeader !== otherLeader;
}
