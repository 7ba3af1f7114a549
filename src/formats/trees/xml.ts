/** The points of GPX and KML, and the graphs of GraphML and GEXF, as a tree of values. */
import { decode, Parser } from 'saxen';
import { InputError } from '#problem/input-error';
import { errorAt } from '../phrases';

type Fields = Record<string, string>;

/** The elements that are rows, and the table that each goes to. */
const TABLES = new Map([
  ['wpt', 'waypoints'],
  ['rtept', 'route'],
  ['trkpt', 'track'],
  ['Placemark', 'placemarks'],
  ['node', 'nodes'],
  ['edge', 'edges'],
]);
const ROOTS = /^(gpx|kml|graphml|gexf)$/;

export function looksLikeXml(text: string): boolean {
  return /^\s*<(\?xml|!doctype|!--|html|gpx|kml|graphml|gexf)/i.test(text.slice(0, 200));
}

/** KML writes longitude,latitude,height. Its lines are read only where it marks no point. */
function fromPlacemarks(placemarks: readonly Fields[]): Fields[] {
  const points = placemarks.filter((placemark) => 'Point' in placemark);
  return (points.length > 0 ? points : placemarks).flatMap(({ name = '', coordinates = '' }) => {
    const places = coordinates
      .replace(/\s*,\s*/g, ',')
      .split(/\s+/)
      .filter(Boolean);
    if (places.length > 1 && places[0] === places.at(-1)) places.pop();
    return places.map((place) => {
      const [longitude, latitude] = place.split(',');
      return { name: places.length > 1 ? '' : name, longitude, latitude };
    });
  });
}

/** A row has its element's attributes, and the text of each element inside it. */
export function parseXml(text: string): { tree: unknown; format: string } {
  const tables: Record<string, Fields[]> = {};
  const keys = new Map<string, string>();
  const open: { name: string; row?: Fields; text: string }[] = [];
  let root = '';
  let directed: boolean | undefined;
  const parser = new Parser();
  parser.on('openTag', (tag, given) => {
    const name = tag.replace(/^.*:/, '');
    root ||= name;
    if (!ROOTS.test(root))
      throw new InputError(
        'This is a web page, or XML other than GPX, KML, GraphML and GEXF. Copy its table and paste that, or give the plain file.',
      );
    const attributes = Object.fromEntries(
      Object.entries(given()).map(([key, value]) => [key, decode(value)]),
    );
    const table = TABLES.get(name);
    if (table) (tables[table] ??= []).push(attributes);
    if (name === 'key') keys.set(attributes.id, attributes['attr.name']);
    if (name === 'graph')
      directed = (attributes.edgedefault ?? attributes.defaultedgetype) === 'directed';
    const field = name === 'data' ? (keys.get(attributes.key) ?? attributes.key) : name;
    open.push({ name: field, row: table ? attributes : open.at(-1)?.row, text: '' });
  });
  const addText = (more: string): void => {
    if (open.length > 0) open[open.length - 1].text += more;
  };
  parser.on('text', (more) => addText(decode(more)));
  parser.on('cdata', addText);
  parser.on('closeTag', () => {
    const { name = '', row, text: content = '' } = open.pop() ?? {};
    if (row && !TABLES.has(name)) row[name] ??= content.trim();
  });
  parser.on('error', ({ message }, context) => {
    throw errorAt(context().line + 1, `the XML is not valid (${message}). Is the file complete?`);
  });
  parser.parse(text);
  if (tables.placemarks) tables.placemarks = fromPlacemarks(tables.placemarks);
  // A point's height, time and the like are no part of the problem.
  for (const table of ['waypoints', 'route', 'track'].filter((each) => each in tables))
    tables[table] = tables[table].map(({ name = '', lat, lon }) => ({ name, lat, lon }));
  for (const edge of tables.edges ?? []) delete edge.id;
  return { tree: { directed, ...tables }, format: `file's ${root.toUpperCase() || 'XML'}` };
}
