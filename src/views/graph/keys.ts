/** For the sheet of shortcuts. They apply once the graph or the matrix has the keyboard's focus. */
export const PICTURE_KEYS: readonly { keys: string[]; does: string }[] = [
  { keys: ['←', '→', '↑', '↓'], does: 'Go from city to city, or cell to cell' },
  { keys: ['N'], does: 'Go to the next city by number' },
  { keys: ['E'], does: 'Go through the edges of a city' },
  { keys: ['Enter'], does: 'Choose that city, edge or cell' },
  { keys: ['+', '−', '0'], does: 'Zoom in, zoom out, fit' },
  { keys: ['Esc'], does: 'Give the keys back to the run' },
];
