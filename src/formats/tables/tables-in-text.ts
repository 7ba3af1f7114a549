/** Tells the kinds of text apart. Each becomes rows of cells, at once or by way of a tree of values. */
import { looksLikeAmpl, parseAmpl } from '../trees/ampl';
import { looksLikeJson, parseJson } from '../trees/json';
import { looksLikeGml, looksLikeModelData, parseGml, parseModelData } from '../trees/model-data';
import { tablesInTree } from '../trees/tables-in-tree';
import { looksLikeXml, parseXml } from '../trees/xml';
import { isBracketed, splitBracketed } from './bracketed';
import { splittersFor } from './delimited';
import { graphCut } from './graph-lines';
import type { Contents, Cut } from './parts';

function cutsOf(text: string): Cut[] {
  // R prints [1,] and [,1] on the rims of a matrix.
  const printedByR = /\[,1\]|^ *\[1,\]/m.test(text.slice(0, 5000));
  const plain = printedByR ? text.replace(/\[(?:,(\d+)|(\d+),)\]/g, '$1$2') : text;
  const splitters = isBracketed(plain)
    ? [{ split: splitBracketed, separator: undefined }]
    : splittersFor(plain);
  return splitters.map(({ split, separator }) => (add) => {
    split(plain, add);
    return { unit: 'Line', separator };
  });
}

export function contentsOf(text: string): Contents {
  if (looksLikeXml(text)) {
    const { tree, format } = parseXml(text);
    return tablesInTree(tree, format);
  }
  const graph = graphCut(text);
  if (graph) return { parts: [{ cuts: [graph] }] };
  if (looksLikeAmpl(text)) return tablesInTree(parseAmpl(text), "file's AMPL data");
  if (looksLikeGml(text)) return tablesInTree(parseGml(text), "file's GML");
  if (looksLikeModelData(text)) return tablesInTree(parseModelData(text), "file's data");
  if (looksLikeJson(text)) return tablesInTree(parseJson(text), 'JSON');
  return { parts: [{ cuts: cutsOf(text) }] };
}
