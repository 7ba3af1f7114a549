/** What is asked at each move of the Held–Karp bound. */
import { FORBIDDEN } from '#problem/edges';
import type { TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import { COMMON_FORMS } from '#views/by-hand/common-words';
import { cityFields } from '#views/by-hand/matrix-words';
import type { Forms } from '#views/by-hand/tutor';
import { counted, plainNumber } from '#views/notation';
import { needsMultipliers } from './drawing';

const RULES = { br7: 'One edge (BR7)', br8: 'Two edges (BR8)', br6: 'A list (BR6)' };

const BRANCHING: Readonly<Record<string, { prompt: string; hint: string; label: string }>> = {
  br6: {
    prompt:
      'List free edges of the 1-tree, those with the largest penalty first. Stop when forcing them all would give some city two forced edges.',
    hint: 'An edge’s penalty, or replacement cost, is what doing without it adds to L. Child r forces the edges before the r-th and forbids that one; the last child forces them all.',
    label: 'Edges in order',
  },
  br7: {
    prompt: 'Choose a city whose degree is not 2. Which is its dearest free edge in the 1-tree?',
    hint: 'One child forbids that edge, and the other forces it.',
    label: 'Edge',
  },
  br8: {
    prompt: 'Choose a city of degree above 2, and two of its free edges in the 1-tree.',
    hint: 'The children force both edges; force the first and forbid the second; and forbid the first.',
    label: 'Two edges',
  },
};

export const FORMS: Forms<TreeSheet> = {
  ...COMMON_FORMS,
  weights({ problem, sheet, say }) {
    const edges = [...sheet.edgeStates.keys()].filter(
      (edge) => sheet.edgeStates[edge] !== FORBIDDEN && edge % problem.size > edge / problem.size,
    );
    const fields = edges.map((edge) => ({
      edge,
      label: say.edge(edge),
      name: `weight of ${say.edge(edge)}`,
    }));
    return {
      label: 'New weights',
      prompt: 'Work out the new weights: all, or a few.',
      hint: 'An edge’s weight is its raw cost, plus the multipliers π of both its cities. They stand on the rim of the matrix.',
      inputs: [{ type: 'numbers', fields }],
    };
  },
  tree: ({ problem, sheet, say }) => ({
    label: 'Build the 1-tree',
    prompt: `Build a lightest 1-tree, in any order: ${counted(problem.size - sheet.solution.length, 'more edge')}. Click them one by one, or type several at once.`,
    hint: `Leave out ${say.city(sheet.special)}, and join the other cities by taking the lightest edges that close no cycle. Then add the two lightest edges at ${say.city(sheet.special)}.`,
    inputs: [{ type: 'list', of: 'edges', label: 'Edges' }],
    atOnce: true,
  }),
  degrees: (desk) => ({
    label: 'Degrees',
    prompt: 'What is each city’s degree d in this 1-tree?',
    hint: `Count the edges of the 1-tree at each city. The degrees add up to ${2 * desk.problem.size}.`,
    inputs: [{ type: 'numbers', label: 'City', fields: cityFields(desk, 'degree of') }],
  }),
  bound(desk) {
    const { sheet } = desk;
    return {
      label: sheet.stage === 'bound' ? 'The bound L' : 'Skip to L',
      prompt:
        sheet.stage === 'bound'
          ? 'What bound L does this 1-tree give?'
          : `What bound L does the lightest 1-tree give${sheet.stage === 'multipliers' ? ' after this step' : ''}?`,
      hint: needsMultipliers(desk)
        ? 'Add up the weights of the 1-tree’s edges, and take off twice the sum of the multipliers: L = Σw − 2Σπ.'
        : 'Add up the costs of the 1-tree’s edges.',
      inputs: [{ type: 'numbers', fields: [{ label: 'L' }] }],
    };
  },
  step({ sheet, say, upperBound }, { values: [alpha, target] = [] }) {
    const known = upperBound < Infinity ? say.text(upperBound) : '';
    const aim = target ? plainNumber(target, 6) : known;
    return {
      label: 'Subgradient step',
      prompt: `L = ${say.text(sheet.value)}. How long is the next step, t = α(U − L) / Σ(d − 2)²?${aim ? '' : ' There is no U yet, so guess one.'}`,
      hint: 'Take 2 from each degree, square, and add up. Then divide α(U − L) by that.',
      inputs: [
        {
          type: 'numbers',
          fields: [
            {
              label: 'α',
              preset: plainNumber(alpha ?? sheet.alpha, 6),
              fixed: alpha !== undefined,
            },
            { label: 'U', preset: aim, fixed: target !== undefined },
            { label: 't' },
          ],
        },
      ],
    };
  },
  multipliers: (desk) => ({
    label: 'New multipliers',
    prompt: `With t = ${desk.say.text(desk.sheet.length)}, what are the new multipliers π?`,
    hint: 'Each becomes π + t(d − 2): it rises at a city with too many edges, and falls at one with too few.',
    inputs: [{ type: 'numbers', label: 'City', fields: cityFields(desk, 'π of') }],
  }),
  'own-length': () => ({
    label: 'Own t',
    prompt: 'Choose any step length t. Every π gives a bound, so no rule binds you.',
    hint: 'A long step moves fast, but may overshoot and lower L.',
    inputs: [{ type: 'numbers', fields: [{ label: 't' }] }],
    free: true,
  }),
  'own-multipliers': (desk) => ({
    label: 'Own π',
    prompt: 'Choose any multipliers π. Every choice gives a bound.',
    hint: 'Here an edge weighs cᵢⱼ + πᵢ + πⱼ. If your book subtracts its multipliers, change their signs.',
    inputs: [
      {
        type: 'numbers',
        label: 'City',
        fields: cityFields(desk, 'π of').map((field, city) => ({
          ...field,
          preset: desk.say.precise(desk.sheet.multipliers[city]),
        })),
      },
    ],
    free: true,
  }),
  best: ({ sheet, say }) => ({
    label: 'Back to the best π',
    prompt: `An earlier 1-tree gave L = ${say.text(sheet.best?.value ?? NaN)}. Go back to it, to filter or branch there?`,
    hint: 'The node keeps its best bound either way. Filtering works best where L is highest.',
    inputs: [],
    replies: { back: 'Go back to it' },
  }),
  exchange: () => ({
    label: 'Filter an edge',
    edgesAre: 'the edge in question',
    prompt:
      'Choose an edge. By how much would L rise if it were forced into the 1-tree (its marginal cost), or out of it (its replacement cost)?',
    hint: 'An outside edge takes the place of the heaviest free edge on the cycle that it closes. An edge of the 1-tree gives way to the lightest edge that joins the two sides again. Edges at the special city are exchanged only with each other.',
    inputs: [
      { type: 'list', of: 'edges', label: 'Edge', single: true },
      { type: 'numbers', fields: [{ label: 'Rise' }] },
    ],
  }),
  verdict: ({ sheet: { exchange, value }, say, upperBound }) => ({
    label: 'Remove, force or keep',
    prompt: `L = ${say.text(value)}, ${upperBound < Infinity ? `U = ${say.text(upperBound)}` : 'there is no U yet'}, and the rise is ${say.text(exchange?.rise ?? NaN)}. What becomes of ${say.edge(exchange?.edge ?? 0)}?`,
    hint: 'If L plus the rise would prune a node, an outside edge can be removed, and an edge of the 1-tree can be forced.',
    inputs: [],
    replies: { remove: 'Remove it', force: 'Force it', keep: 'Keep it free' },
  }),
  deductions: () => ({
    label: 'Deduce, to branch',
    prompt:
      'The edges that are fixed or missing settle some others. Settle those before branching?',
    hint: 'A city with two forced edges loses its others, a city with only two edges left keeps both, and a forced path may not close early.',
    inputs: [],
    replies: { deduce: 'Settle them' },
  }),
  branch({ settings }, { option }) {
    const chosen =
      option ?? (String(settings.branching) in RULES ? String(settings.branching) : 'br7');
    const { prompt, hint, label } = BRANCHING[chosen];
    return {
      label: 'Branch',
      prompt,
      hint,
      inputs: [{ type: 'list', of: 'edges', label, single: chosen === 'br7' }],
      ways: { chosen, all: RULES },
    };
  },
};
