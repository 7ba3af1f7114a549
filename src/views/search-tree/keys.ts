/** The tree's own keys, which work while it has the focus. */
export const TREE_KEYS: readonly { keys: readonly string[]; does: string }[] = [
  { keys: ['←', '↑', '→', '↓'], does: 'Parent, child or sibling, as they are drawn' },
  { keys: ['Home', 'End'], does: 'The root, or the node visited last' },
  { keys: ['T', 'Shift+T'], does: 'The next or the previous better tour' },
  { keys: ['G'], does: 'Go to a node by its number' },
  { keys: ['F'], does: 'Fold or unfold (or double-click)' },
  { keys: ['C'], does: 'Pin, to compare with another node' },
  { keys: ['I'], does: 'Show or hide the inspector' },
  { keys: ['+', '−', '0'], does: 'Zoom in, zoom out or fit' },
];
