import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useInspector } from '#store/inspector';
import { dismiss, showError } from '#store/messages';
import { useRunStore } from '#store/run-context';
import styles from './inspector.module.css';

export interface GoToNodeProps {
  /** The tree has sent the user here, and gets the focus back afterwards. */
  readonly asksForNumber: boolean;
  readonly onAsked: () => void;
}

export function GoToNode({ asksForNumber, onAsked }: GoToNodeProps): ReactNode {
  const run = useRunStore();
  const { select, goTo, later = 0 } = useInspector();
  const input = useRef<HTMLInputElement>(null);
  const sender = useRef<Element>(null);
  const hasComplained = useRef(false);
  useEffect(() => {
    if (!asksForNumber) return;
    sender.current = document.activeElement;
    input.current?.focus();
    onAsked();
  }, [asksForNumber, onAsked]);

  function press(event: KeyboardEvent<HTMLInputElement>): void {
    const text = event.currentTarget.value.trim();
    if (event.key !== 'Enter' || !text) return;
    const { log, snapshot } = run.getState();
    const node = /^\d[\d,]*$/.test(text) ? Number(text.replaceAll(',', '')) - 1 : -1;
    if (node < 0 || node >= log.nodes.length) {
      hasComplained.current = true;
      const last = log.nodes.length.toLocaleString('en-US');
      return showError(
        `There is no node “${text}”. So far the nodes are numbered from 1 to ${last}.`,
      );
    }
    if (hasComplained.current) dismiss('error');
    hasComplained.current = false;
    const isDrawn = node < log.nodeCount(Math.max(later, snapshot?.done ?? 0));
    void (isDrawn ? select(node) : goTo({ node, at: 'end' }, node));
    event.currentTarget.value = '';
    if (sender.current instanceof HTMLElement) sender.current.focus();
    sender.current = null;
  }

  return (
    <input
      ref={input}
      className={styles.number}
      aria-label="Go to node"
      title="Go to a node by its number (G)"
      placeholder="Go to…"
      inputMode="numeric"
      enterKeyHint="go"
      onKeyDown={press}
    />
  );
}
