/** A step of the lessons' build, which keeps such names as “1-tree” and “2–5” on one line. */

/** As much of MDX's syntax tree as matters here. */
export interface ProseNode {
  type: string;
  value?: string;
  tagName?: string;
  properties?: object;
  children?: ProseNode[];
}

const NAME = /(\b(?:\d+|n)-[a-z]+|\b\d+[–→]\d+)/;

/** A span does it, since a non-breaking hyphen would hide the name from a search of the page. */
function unbroken(node: ProseNode): ProseNode[] {
  if (node.type !== 'text' || !node.value) return [keepNamesWhole(node)];
  return node.value.split(NAME).flatMap((value, index): ProseNode[] => {
    const children = value ? [{ type: 'text', value }] : [];
    return index % 2 === 0
      ? children
      : [{ type: 'element', tagName: 'span', properties: { className: ['unbroken'] }, children }];
  });
}

export function keepNamesWhole(node: ProseNode): ProseNode {
  // A formula is still code at this point.
  if (!node.children || node.tagName === 'code') return node;
  return { ...node, children: node.children.flatMap(unbroken) };
}
