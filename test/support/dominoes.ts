/** An edge's coefficient in a cut, straight from the definition. */
export function coefficient({ sets, halves }, one, other) {
  const crosses = (set) => set.includes(one) !== set.includes(other);
  if (!halves) return sets.filter(crosses).length;
  const [handle, ...teeth] = sets;
  const lines = teeth.filter(
    (tooth, index) => tooth.includes(one) && tooth.includes(other) && crosses(halves[2 * index]),
  ).length;
  return teeth.filter(crosses).length + lines + ((lines + Number(crosses(handle))) % 2);
}

/** A handle and the halves of three or five dominoes, which overlap anyhow. */
export function randomDominoes(size, random) {
  const shuffled = () =>
    [...Array(size).keys()]
      .map((city) => [random.fraction(), city])
      .sort(([one], [other]) => one - other)
      .map(([, city]) => city);
  const halves = Array.from({ length: 3 + 2 * random.below(2) }, () => {
    const [order, first] = [shuffled(), 1 + random.below(2)];
    return [order.slice(0, first), order.slice(first, first + 1 + random.below(3))];
  }).flat();
  return { handle: shuffled().slice(0, 1 + random.below(size - 1)), halves };
}
