export function markdownRow(cells) {
  return `| ${cells.join(' | ')} |`;
}

/** The first `labels` columns are words, and the rest are numbers. */
export function markdownHeading(title, columns, labels = 1) {
  const rule = columns.map((_, index) => (index < labels ? '---' : '---:'));
  return `\n### ${title}\n\n${markdownRow(columns)}\n${markdownRow(rule)}`;
}
