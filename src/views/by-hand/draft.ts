/** An answer that is being typed or clicked together: the text of each of a form's fields. */
import { reversed, type EdgeId } from '#problem/edges';
import type { Answer } from '#solver/by-hand/judge';
import type { Desk, Form, Input } from './tutor';
import { typedCities, typedEdges, typedLines, typedNumber, type Fault } from './typed';

/** By input, and then by field. A list has one field; a tick is any text at all. */
export type Draft = readonly (readonly string[])[];

export type List = Extract<Input, { type: 'list' }>;

export function holdsEdges({ of }: List): boolean {
  return of === 'edges' || of === 'forced';
}

function textOf({ say }: Desk, list: List, items: readonly number[]): string {
  return items.map((item) => (holdsEdges(list) ? say.edge(item) : say.label(item))).join(', ');
}

export function blankDraft({ inputs }: Form, desk: Desk, given: Answer): Draft {
  return inputs.map((input) => {
    if (input.type === 'list') return [textOf(desk, input, given[input.of] ?? input.preset ?? [])];
    return input.type === 'ticks'
      ? input.items.map(() => '')
      : input.fields.map(({ preset = '' }) => preset);
  });
}

export function withText(draft: Draft, input: number, field: number, text: string): Draft {
  return draft.with(input, draft[input].with(field, text));
}

function read({ problem }: Desk, list: List, text: string): number[] | Fault {
  if (holdsEdges(list)) return typedEdges(problem, text);
  return (list.of === 'cities' ? typedCities : typedLines)(problem, text);
}

/** What the lists of one kind hold so far. Text that cannot be read yet holds nothing. */
export function listed({ inputs }: Form, draft: Draft, desk: Desk, of: List['of']): number[] {
  return inputs.flatMap((input, index) => {
    const items =
      input.type === 'list' && input.of === of ? read(desk, input, draft[index][0]) : [];
    return 'fault' in items ? [] : items;
  });
}

/** A second click takes an item out again. On a path, only the last city can be taken back. */
export function withPick(form: Form, draft: Draft, desk: Desk, index: number, item: number): Draft {
  const list = form.inputs[index] as List;
  const before = read(desk, list, draft[index][0]);
  const items = 'fault' in before ? [] : before;
  const mirror =
    holdsEdges(list) && !desk.sheet.directed ? reversed(desk.problem.size, item) : item;
  const others = items.filter((own) => own !== item && own !== mirror);
  if (form.drawn === 'walk') {
    const stops = items.at(-1) === item ? items.slice(0, -1) : [...items, item];
    return withText(draft, index, 0, textOf(desk, list, stops));
  }
  if (form.drawn === 'path' && items.includes(item) && items.at(-1) !== item) return draft;
  const after = list.single ? [item] : others.length < items.length ? others : [...items, item];
  return withText(draft, index, 0, textOf(desk, list, after));
}

export function answerOf({ inputs }: Form, draft: Draft, desk: Desk): Answer | Fault {
  const lists: Partial<Record<List['of'], number[]>> = {};
  const values: (number | null)[] = [];
  const checked: EdgeId[] = [];
  for (const [index, input] of inputs.entries()) {
    const texts = draft[index];
    if (input.type === 'ticks') {
      values.push(...[...texts.keys()].filter((place) => texts[place]));
    } else if (input.type === 'list') {
      const items = read(desk, input, texts[0]);
      if ('fault' in items) return { fault: `${input.label}: ${items.fault}` };
      if (items.length === 0 && !input.optional)
        return { fault: `Click in the graph or the matrix, or type under “${input.label}”.` };
      if (input.single && items.length > 1) return { fault: `${input.label}: give only one.` };
      lists[input.of] = [...(lists[input.of] ?? []), ...items];
    } else {
      for (const [place, { label, name = label, edge, optional }] of input.fields.entries()) {
        const text = texts[place].trim() || (optional ? '0' : '');
        if (text === '' && edge !== undefined) continue;
        const value = typedNumber(text);
        if (text === '') return { fault: `Nothing is filled in for ${name}.` };
        if (Number.isNaN(value))
          return {
            fault: `“${text.slice(0, 20)}” for ${name} is not a number such as 12, −0.5 or 1/3.`,
          };
        values.push(value === Infinity ? null : value);
        if (edge !== undefined) checked.push(edge);
      }
      if (values.length === 0) return { fault: 'Fill in at least one of them.' };
    }
  }
  return {
    ...lists,
    ...(checked.length > 0 && { edges: checked }),
    ...(values.length > 0 && { values }),
  };
}
