import type { RelaxationDescription } from '../../methods/description';
import { choice, number, toggle, type SettingsOf } from '../../methods/setting-definitions';
import { ASCENDING, SUBGRADIENT_SETTINGS } from '../../subgradient/description';

const { stepRule, alpha, startMultipliers, ascent, rootIterations, nodeIterations } =
  SUBGRADIENT_SETTINGS;
const FILTERING = { filtering: ['one-round', 'fixpoint'] };

export const ONE_TREE_SETTINGS = {
  stepRule,
  alpha,
  ascent,
  rootStart: choice({
    label: 'First multipliers',
    help: 'The duals of the assignment problem give a first bound at least as high as its own.',
    options: { zero: 'Zero', assignment: 'Assignment duals' },
    initial: 'zero',
    requires: { startMultipliers: [''] },
  }),
  startMultipliers,
  warmStart: toggle({
    label: 'Start from the parent',
    help: 'A child starts from its parent’s best multipliers, instead of starting afresh.',
    initial: true,
  }),
  branching: choice({
    label: 'Branching rule',
    help: 'How a node whose 1-tree is no tour is split into children.',
    options: {
      br6: 'BR6: tree edges by penalty',
      br7: 'BR7: the dearest edge at a wrong degree',
      br8: 'BR8: two edges at a high degree',
      out: 'Out: forbid a tree edge first',
      replacement: 'Out, by largest replacement cost',
      in: 'In: force another edge first',
      strong: 'Strong: try several edges',
    },
    initial: 'br6',
  }),
  strongCandidates: number({
    label: 'Edges tried',
    help: 'Strong branching bounds both children of this many edges, and takes the best edge.',
    least: 1,
    most: 100,
    integer: true,
    initial: 10,
    requires: { branching: ['strong'] },
    advanced: true,
  }),
  filtering: choice({
    label: 'Filtering',
    help: 'Before branching, fix the edges that the 1-tree shows a better tour must have or avoid.',
    options: { none: 'None', 'one-round': 'One round', fixpoint: 'Until nothing changes' },
    initial: 'none',
  }),
  marginalFilter: toggle({
    label: 'Remove by marginal cost',
    help: 'Remove an edge if bringing it into the 1-tree would lift the bound to U.',
    initial: true,
    requires: FILTERING,
  }),
  replacementFilter: toggle({
    label: 'Force by replacement cost',
    help: 'Force an edge of the 1-tree if replacing it would lift the bound to U.',
    initial: true,
    requires: FILTERING,
  }),
  cutFilter: toggle({
    label: 'Force across narrow cuts',
    help: 'Where only two edges leave the set that Prim’s algorithm has reached, force both.',
    initial: true,
    requires: FILTERING,
  }),
  alternate: toggle({
    label: 'Ascend again after filtering',
    help: 'Take turns at filtering and ascent for as long as that closes a fair share of the gap.',
    initial: false,
    requires: FILTERING,
  }),
  treeAlgorithm: choice({
    label: 'Spanning tree',
    help: 'Prim grows one tree; Kruskal joins fragments. Step by edge to watch either.',
    options: { prim: 'Prim', kruskal: 'Kruskal' },
    initial: 'prim',
  }),
  specialCity: number({
    label: 'Special city',
    help: 'The city left out of the spanning tree, counted from 1; the last, if there are fewer.',
    least: 1,
    most: 100_000,
    integer: true,
    initial: 1,
    ofOneProblem: true,
  }),
  pricing: toggle({
    label: 'Candidate edges at the root',
    help: 'Ascend on a few promising edges a city, and check against all edges now and then.',
    initial: false,
    requires: ASCENDING,
    advanced: true,
  }),
  guidedTours: toggle({
    label: 'Tours from the 1-tree',
    help: 'Before branching, turn the 1-tree into a tour and improve it on the edges that are left.',
    initial: false,
    advanced: true,
  }),
  splitCities: toggle({
    label: 'Accept asymmetric costs',
    help: 'Split each city into an entrance and an exit, which makes the problem symmetric.',
    initial: false,
    advanced: true,
  }),
  rootIterations,
  nodeIterations,
};

export type OneTreeSettings = SettingsOf<typeof ONE_TREE_SETTINGS>;

const relaxation = 'one-tree';

export const DESCRIPTION: RelaxationDescription = {
  id: relaxation,
  name: '1-tree',
  settings: ONE_TREE_SETTINGS,
  symmetricOnly: (settings) => settings.splitCities !== true,
  bounds: [
    { id: 'one-tree', name: 'Minimum 1-tree', settings: { stepRule: 'none' } },
    {
      id: 'held-karp',
      name: 'Held–Karp bound',
      settings: {
        stepRule: 'volume',
        ascent: 'exhaustive',
        treeAlgorithm: 'kruskal',
        pricing: true,
        upperBounding: 'local-search',
      },
    },
  ],
};
