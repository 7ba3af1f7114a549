/** The small parts that the readers' messages are made of. */
import { InputError } from '#problem/input-error';
import { grouped } from '#problem/limits';

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function cities(count: number): string {
  return counted(count, 'city', 'cities');
}

/** The user's text, short, and without the control characters that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.slice(0, 40).replace(/\p{Cc}/gu, ' ');
  return `"${shown}${text.length > 40 ? '…' : ''}"`;
}

/** "a, b, c and 4 more". */
export function listed(items: readonly string[], total = items.length): string {
  const parts = total > items.length ? [...items, `${grouped(total - items.length)} more`] : items;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

export function errorAt(line: number, cause: string, cell?: number): InputError {
  return new InputError(`Line ${line}${cell === undefined ? '' : `, cell ${cell}`}: ${cause}`);
}
