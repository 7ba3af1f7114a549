const ANY = /./;
const ASSIGNMENTS = /assignment|restricted-lagrangean|row-column/;
const ASCENTS = /one-tree|arborescence|n-path|lagrangean-two-matching/;

/** One symbol has one meaning. A family may use it only if it has that meaning there. */
export const SYMBOLS = Object.fromEntries(
  [
    ['L', 'a lower bound', ANY],
    ['U', 'the upper bound', ANY],
    ['c', 'a cost, or with a bar a reduced cost', ANY],
    ['x', 'how much an edge is used', ANY],
    ['S', 'a set of cities', ANY],
    ['i j', 'a city', ANY],
    ['p', 'a penalty', /search|assignment|row-column/],
    ['\\pi', 'a city’s multiplier', ANY],
    ['w', 'an edge’s weight under π', /one-tree/],
    ['d', 'a degree', /one-tree|column-generation/],
    ['T', 'a 1-tree', /one-tree|column-generation/],
    ['g', 'the subgradient: each city’s excess', new RegExp(`${ASCENTS.source}|ascent`)],
    ['t', 'the step length', ASCENTS],
    ['\\alpha', 'the factor in the step length', ASCENTS],
    ['z', 'the direction of ascent', /^ascent/],
    ['\\varepsilon', 'the distance to a crossover', /^ascent/],
    ['y', 'a tree’s share of a mixture', /^ascent|column-generation/],
    ['\\theta', 'the master’s value', /column-generation/],
    ['u', 'a row’s dual value', new RegExp(`${ASSIGNMENTS.source}|one-tree`)],
    ['v', 'a column’s dual value', new RegExp(`${ASSIGNMENTS.source}|one-tree`)],
    ['\\delta', 'a change in dual values', ASSIGNMENTS],
    ['\\lambda \\mu \\nu', 'an inequality’s multiplier', /restricted|lagrangean-two-matching/],
    ['R', 'a reachable set', /restricted/],
    ['H', 'the tour on trial', /restricted/],
    ['m', 'how often H crosses an inequality', /restricted/],
    ['s', 'an arc set’s share of the gap', /restricted/],
    ['f', 'the weight of the lightest walk to a state', /n-path/],
    ['\\Delta', 'a child’s rise in a trial', /subtour-lp/],
  ].flatMap(([symbols, meaning, families]) =>
    symbols.split(' ').map((symbol) => [symbol, { meaning, families }]),
  ),
);
