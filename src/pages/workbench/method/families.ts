/** The methods as the menu lists them. */
import type { Method } from '#solver/methods/description';
import { AUTOMATIC, METHODS } from '#solver/methods/methods';

type Rule = (method: Method) => boolean;

const on =
  (...relaxations: string[]): Rule =>
  ({ settings }) =>
    relaxations.includes(String(settings.relaxation));

/** A method goes in the first family that takes it. */
const RULES: Record<string, Rule> = {
  'The two main methods': ({ id }) => id === 'held-karp' || id === 'balas-christofides',
  'Chosen for you': on(AUTOMATIC),
  'More with 1-trees, for symmetric costs': on('one-tree', 'ascent', 'column-generation'),
  'More with assignments, for any costs': on('assignment', 'row-column', 'restricted-lagrangean'),
  'Other relaxations': () => true,
};

export const FAMILIES = Object.keys(RULES).map((name) => ({
  name,
  methods: METHODS.filter(
    (method) => Object.keys(RULES).find((family) => RULES[family](method)) === name,
  ),
}));
