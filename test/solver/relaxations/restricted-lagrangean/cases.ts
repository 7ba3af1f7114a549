import { generate } from '#problem/generators';

/** Seeded problems on which each of these comes into play under the method's own settings. */
export const CASES = {
  procedure4: generate('asymmetric', 9, 451),
  procedure5: generate('asymmetric', 9, 57),
  procedure6: generate('uniform', 7, 26),
  br9: generate('asymmetric', 8, 99),
};
