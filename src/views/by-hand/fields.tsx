import type { ReactNode } from 'react';
import styles from './by-hand.module.css';
import { holdsEdges } from './draft';
import type { Input } from './tutor';

interface FieldsProps {
  readonly input: Input;
  /** Of the first three cities, for an example. */
  readonly labels: readonly string[];
  readonly texts: readonly string[];
  /** Whether a click in a picture goes here. */
  readonly isActive: boolean;
  readonly onChange: (texts: readonly string[]) => void;
  readonly onFocus: () => void;
}

const TYPING = { autoComplete: 'off', autoCapitalize: 'off', spellCheck: false } as const;

/** One input of a form. */
export function Fields({
  input,
  labels,
  texts,
  isActive,
  onChange,
  onFocus,
}: FieldsProps): ReactNode {
  if (input.type === 'list') {
    const [one, two, three] = labels;
    const examples = holdsEdges(input) ? [`${one}-${two}`, `${two}-${three}`] : [one, two];
    const example = input.single ? examples[0] : examples.join(', ');
    return (
      <label className={styles.list} data-single={input.single} data-active={isActive || undefined}>
        <span>{input.label}</span>
        <input
          {...TYPING}
          placeholder={`click, or type ${example}`}
          value={texts[0]}
          onChange={(event) => onChange([event.target.value])}
          onFocus={onFocus}
        />
      </label>
    );
  }
  if (input.type === 'ticks') {
    return (
      <div role="group" aria-label={input.label} className={styles.ticks}>
        {input.items.map((item, place) => (
          <label key={place}>
            <input
              type="checkbox"
              checked={texts[place] !== ''}
              onChange={(event) => onChange(texts.with(place, event.target.checked ? 'yes' : ''))}
            />
            {item}
          </label>
        ))}
      </div>
    );
  }
  const shown = [...input.fields.keys()].filter((place) => !input.fields[place].hidden);
  const isRow = input.label !== undefined || input.fields[0]?.edge !== undefined;
  /** In a row, a space goes on to the next field, so that a whole row can be typed or pasted. */
  const type = (at: number, element: HTMLInputElement): void => {
    const parts = isRow
      ? element.value
          .trimStart()
          .replace(/[()[\]]/g, '')
          .split(/[,;]?\s+|;/)
      : [element.value];
    const places = shown.slice(shown.indexOf(at), shown.indexOf(at) + parts.length);
    onChange(
      texts.map((text, place) => (place === at ? parts[0] : parts[places.indexOf(place)] || text)),
    );
    if (parts.length === 1) return;
    const next = element.closest('[role=group]')?.querySelectorAll('input')[
      shown.indexOf(places[places.length - 1])
    ];
    next?.focus();
    next?.select();
  };
  return (
    <div
      role="group"
      aria-label={input.label}
      className={styles.numbers}
      data-row={isRow || undefined}
    >
      {input.label && <span className={styles.rowName}>{input.label}</span>}
      {shown.map((place) => {
        const { label, name, edge, fixed } = input.fields[place];
        return (
          <label key={place}>
            <span>{label}</span>
            <input
              {...TYPING}
              aria-label={name}
              data-edge={edge}
              readOnly={fixed}
              value={texts[place]}
              onChange={(event) => type(place, event.target)}
            />
          </label>
        );
      })}
    </div>
  );
}
