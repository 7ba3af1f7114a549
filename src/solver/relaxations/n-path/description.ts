import type { RelaxationDescription } from '../../methods/description';
import { BEST_ASCENT, LAGRANGEAN_SETTINGS } from '../../subgradient/lagrangean/description';
import { readSettings, text, toggle, type Settings } from '../../methods/setting-definitions';
import { misfit, parseWindows, type Window } from './windows';

export const N_PATH_SETTINGS = {
  barReturns: toggle({
    label: 'Bar i-j-i',
    help: 'The walk may not go straight back to the city that it came from, which raises the bound.',
    initial: true,
  }),
  windows: text({
    label: 'Windows of positions',
    help: '“3:2-4, 5:6” keeps city 3 at positions 2 to 4 and city 5 at position 6. City 1 is at position 1.',
    initial: '',
    fault(written) {
      const parsed = parseWindows(written);
      return typeof parsed === 'string' ? parsed : undefined;
    },
    ofOneProblem: true,
  }),
  ...LAGRANGEAN_SETTINGS,
};

export function windowsOf(settings: Settings): Window[] {
  const parsed = parseWindows(readSettings(N_PATH_SETTINGS, settings).windows);
  return typeof parsed === 'string' ? [] : parsed;
}

const id = 'n-path';

export const DESCRIPTION: RelaxationDescription = {
  id,
  name: 'n-path',
  settings: N_PATH_SETTINGS,
  symmetricOnly: () => false,
  fault: (problem, settings) => misfit(problem, windowsOf(settings)),
  bounds: [{ id, name: 'Lagrangean n-path bound', settings: BEST_ASCENT }],
};
