/** What the headings of columns mean. */

const HEADINGS = {
  latitude: /^(lat|latitud[eo]?|latitudine|breite|breitengrad)(deg|degrees|dd|n)?$/,
  longitude:
    /^(lon|lng|long|longitud[eo]?|longitudine|lange|laenge|langengrad)(deg|degrees|dd|e)?$/,
  x: /^((coord|coordinate|pos|position|point)?x(coord|coordinate|pos|position|km|m|mm)?|easting)$/,
  y: /^((coord|coordinate|pos|position|point)?y(coord|coordinate|pos|position|km|m|mm)?|northing)$/,
  z: /^(coord|coordinate|pos|position|point)?z(coord|coordinate|pos|position|km|m|mm)?$/,
  from: /^((from|source|src|origin|start|tail|von|de)(city|node|id|name)?|(city|node|vertex)(1|a|from)|[ui])$/,
  to: /^((to|target|dst|dest|destination|end|head|nach)(city|node|id|name)?|(city|node|vertex)(2|b|to)|[vj])$/,
  cost: /^((cost|weight|distance|dist|length|time|duration|price|value|kosten|entfernung)s?(in)?(km|mi|miles|m|min)?|km|miles|minutes|[cdw])$/,
  name: /^((city|place|node|stop|location)?name|city|town|label|place|location|capital|stop|title|stadt|ort|ville|nom)$/,
  id: /^(|id|no|nr|number|index|node|point|(city|node)(id|no))$/,
};

export type Role = keyof typeof HEADINGS;
export type Columns = Partial<Record<Role, number>>;

/** "Latitude (°N)" as "latitude". */
export function plainHeading(heading: string): string {
  return heading
    .slice(0, 80)
    .normalize('NFD')
    .toLowerCase()
    .replace(/[([].*|[^a-z\d]/g, '');
}

/** The first column of each role. */
export function columnsOf(headings: readonly string[]): Columns {
  const plain = headings.map(plainHeading);
  const found = Object.entries(HEADINGS).map(
    ([role, pattern]) =>
      [
        role,
        plain.findIndex((word, at) => pattern.test(word) && (word || /^#?$/.test(headings[at]))),
      ] as const,
  );
  return Object.fromEntries(found.filter(([, column]) => column >= 0));
}

export function has(columns: Columns, ...roles: Role[]): boolean {
  return roles.every((role) => role in columns);
}

export function isHeadingRow(cells: readonly string[]): boolean {
  if (cells.length > 200) return false;
  const columns = columnsOf(cells);
  return (
    has(columns, 'x', 'y') || has(columns, 'latitude', 'longitude') || has(columns, 'from', 'to')
  );
}
