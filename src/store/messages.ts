import { create } from 'zustand';
import type { Excerpt } from '#formats/excerpt';

export interface Message {
  /** An error is an `alert`. A notice only informs. */
  readonly kind: 'error' | 'notice';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
  /** The lines of a file that an error is about. */
  readonly excerpt?: Excerpt;
}

/** At most one of each kind is on show. */
export const useMessages = create<{ error?: Message; notice?: Message }>(() => ({}));

export function showError(text: string, action?: Message['action'], excerpt?: Excerpt): void {
  useMessages.setState({ error: { kind: 'error', text, action, excerpt } });
}

export function showNotice(text: string, action?: Message['action']): void {
  useMessages.setState({ notice: { kind: 'notice', text, action } });
}

export function dismiss(kind: Message['kind']): void {
  useMessages.setState({ [kind]: undefined });
}
