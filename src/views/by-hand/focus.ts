import styles from './by-hand.module.css';

/**
 * Puts the keys in the field at `place`, or else in the first blank one. Not on a touch screen, where a
 * keyboard would cover the picture, nor away from someone who is using the keys elsewhere.
 */
export function focusField(form: HTMLElement | null, place?: number): void {
  if (!form || matchMedia('(pointer: coarse)').matches) return;
  const inUse = ':is([role=application], [aria-label=Transport] *):focus-visible';
  if (document.activeElement?.matches(inUse)) return;
  const fields = [...form.querySelectorAll<HTMLInputElement>('input')];
  const field = place === undefined ? fields.find(({ value }) => value === '') : fields[place];
  const button = form.querySelector<HTMLElement>(`.${styles.inputs} button`);
  (field ?? fields.at(0) ?? button)?.focus({ preventScroll: true });
}
