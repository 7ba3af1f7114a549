/** What the headings of columns mean. */

/** Whole headings, as `plainHeading` leaves them. */
const HEADINGS = {
  latitude: /^(lat|latitud[eo]?|latitudine|breite|breitengrad)(deg|degrees|dd|n)?$/,
  longitude:
    /^(lon|lng|long|longitud[eo]?|longitudine|lange|laenge|langengrad)(deg|degrees|dd|e)?$/,
  x: /^((coord|coordinate|pos|position|point)?x(coord|coordinate|pos|position|km|m|mm)?|easting|rechtswert)$/,
  y: /^((coord|coordinate|pos|position|point)?y(coord|coordinate|pos|position|km|m|mm)?|northing|hochwert)$/,
  z: /^(coord|coordinate|pos|position|point)?z(coord|coordinate|pos|position|km|m|mm)?$/,
  from: /^((from|source|src|origin|start|tail|von|de|desde|origen|origine|origem|van|откуда)(city|node|id|name|index|idx|stop|location)?|(city|node|vertex|var|item)(1|a|from)|level0|[ui])$/,
  to: /^((to|target|dst|dest|destination|end|head|nach|vers|hasta|destino|naar|куда)(city|node|id|name|index|idx|stop|location)?|(city|node|vertex|var|item)(2|b|to)|level1|[vj])$/,
  cost: /^((cost|weight|distance|dist|length|time|duration|price|value|kosten|entfernung)s?(in)?(km|mi|miles|m|min)?|km|miles|minutes|[cdw])$/,
  name: /^((city|place|node|stop|location)?name|city|town|label|place|location|capital|stop|title|stadt|ort|ville|nom|nombre|nome|ciudad|cidade|citta|naam|город|название|城市|名称|名前|도시)$/,
  id: /^(|id|no|nr|number|index|node|point|(city|node)(id|no))$/,
};

export type Role = keyof typeof HEADINGS;
export type Columns = Partial<Record<Role, number>>;

function anyOf(words: string): RegExp {
  return new RegExp(`^(${words.split(' ').map(plainHeading).join('|')})$`, 'u');
}

/** Words that give a role wherever they stand in a heading, as in "stop_lat", if no whole heading has it. */
const WORDS: Partial<Record<Role, RegExp>> = {
  latitude: anyOf(
    'lat latitude latitud latitudine lattitude breite breitengrad breedte breedtegraad breddgrad breddegrad leveysaste szerokość šířka szélesség enlem lintang vĩ широта πλάτος العرض عرض רוחב अक्षांश ละติจูด 纬度 緯度 위도',
  ),
  longitude: anyOf(
    'lon lng long longitude longitud longitudine longtitude länge laenge längengrad laengengrad lengte lengtegraad längdgrad lengdegrad længdegrad pituusaste długość délka hosszúság boylam bujur kinh долгота довгота μήκος الطول طول אורך देशांतर ลองจิจูด 经度 經度 経度 경도',
  ),
  x: anyOf('x'),
  y: anyOf('y'),
  name: anyOf('name'),
};

const SEAM = /[^\p{L}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})|(?=[Ll]atitud|[Ll]ongitud|[纬緯经經経]度)/u;
const MEASURE =
  /(cost|weight|dist(ance)?|length|time|duration|meter|metre|mile|minute|second|kilometer)s?(in\w+|km|m|s|sec|min|value)?$|^km$/;
const ASIDE =
  /^(grand|row)?(total|sum|summe|gesamt|average|mean|min|max|demand|population|service|open|close|ready|due|index|id|no|nr)(s|time|date)?$/;

/** "Latitude (°N)" as "latitude". */
export function plainHeading(heading: string): string {
  return heading
    .slice(0, 80)
    .normalize('NFD')
    .toLowerCase()
    .replace(/[([（].*|[^\p{L}\d]/gu, '');
}

/** "pickupLat" and "GPS latitude (°)" as their words. */
export function wordsOf(heading: string): string[] {
  return heading.slice(0, 80).split(SEAM).map(plainHeading).filter(Boolean);
}

/** The first column of each role. */
export function columnsOf(headings: readonly string[]): Columns {
  const plain = headings.map(plainHeading);
  const words = headings.map(wordsOf);
  const found = Object.entries(HEADINGS).map(([role, pattern]) => {
    const whole = plain.findIndex(
      (word, at) => pattern.test(word) && (word || /^#?$/.test(headings[at])),
    );
    const word = WORDS[role as Role];
    const within = (parts: readonly string[]): boolean =>
      parts.length <= 4 && parts.some((part) => word?.test(part));
    return [role, whole >= 0 ? whole : words.findIndex(within)] as const;
  });
  return Object.fromEntries(found.filter(([, column]) => column >= 0));
}

export function has(columns: Columns, ...roles: Role[]): boolean {
  return roles.every((role) => role in columns);
}

export function isHeadingRow(cells: readonly string[]): boolean {
  if (cells.length > 200 || cells.length < 2) return false;
  const columns = columnsOf(cells);
  const pair = (one: Role, other: Role): boolean =>
    has(columns, one, other) && columns[one] !== columns[other];
  return pair('x', 'y') || pair('latitude', 'longitude') || pair('from', 'to');
}

/** Whether it names something that a journey has, as "travelTimeInSeconds" does. */
export function isMeasure(heading: string): boolean {
  const plain = plainHeading(heading);
  return HEADINGS.cost.test(plain) || (MEASURE.test(plain) && !/delay|depart|arriv/.test(plain));
}

/** Whether it heads numbers that stand beside a matrix, and are no city's costs. */
export function isAside(heading: string): boolean {
  return ASIDE.test(plainHeading(heading));
}

/** "From" or "Origin", written beside the names of a matrix's rows. */
export function isSideLabel(cell: string): boolean {
  return /^(from|origins?|source|start|departure|von|de|da|desde|origen|origine|depart|van|откуда)(city|town|node|stop|to)?$/.test(
    plainHeading(cell),
  );
}
