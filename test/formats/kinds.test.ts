import { describe, expect, it } from 'vitest';
import { strToU8, zipSync } from 'fflate';
import { matrixOf, read, workbook } from './helpers';
import {
  arcs,
  BOTH_WAYS,
  cells,
  clock,
  edges,
  json,
  keyed,
  lines,
  named,
  NAMES,
  ONE_WAY,
  POINTS,
  rimmed,
} from './kinds';

const N = NAMES;
const IDS = [0, 1, 2, 3, 4];
const CSV = lines(ONE_WAY);
const SPACED = lines(ONE_WAY, ' ');
const RIMMED = lines(rimmed(ONE_WAY));
const SLOW = cells((cost) => 60 * cost);
const PLACES = POINTS.map(([x, y]) => [x / 10, y / 10]);
const numbered = (rows, first = 1) => rows.map((row, at) => [at + first, ...row]);
const lower = BOTH_WAYS.map((row, at) => row.slice(0, at));
const upper = BOTH_WAYS.map((row, at) => row.slice(at + 1));
const fromTo = (label, at = 0) => [
  ['', '', 'To'],
  ['', '', ...N],
  ...named(ONE_WAY).map((row, index) => [at < 0 || index === at ? label : '', ...row]),
];

const ONE_WAY_NAMED = {
  'From and To': lines(fromTo('From')),
  'any word for From': lines(fromTo('Lähtö', 1)),
  'names last, in another order': lines(rimmed(ONE_WAY).map((row) => row.toReversed())),
  'full-width digits in a sheet': workbook({
    One: rimmed(cells((cost) => (cost === 41 ? '４１' : cost))),
  }),
  'legs with their ends in full': json({
    legs: arcs((value, from, to) => ({
      from: { name: N[from], lat: 1, lng: 2 },
      to: { name: N[to], lat: 2, lng: 3 },
      distance: { value },
    })),
  }),
  'From in the middle': lines(fromTo('FROM:', 2), ';'),
  'Origin on every row': lines(fromTo('Origin', -1), '\t'),
  'From and To between spaces': lines(fromTo('From', 2), ' '),
  'From and To in the header': lines([
    ['From', 'To', ...N],
    ...named(ONE_WAY).map((row) => ['', ...row]),
  ]),
  'From and To, and a route': `${lines(fromTo('From'))}\n\n,Best route,Mill,Forge,Quay,Abbey,Tower`,
  'names last': lines([[...N, 'City'], ...ONE_WAY.map((row, at) => [...row, N[at]])]),
  'names last and no header': lines(
    ONE_WAY.map((row, at) => [...row, N[at]]),
    ' ',
  ),
  'names on both sides': lines(rimmed(ONE_WAY.map((row, at) => [...row, N[at]]))),
  'numbers and names': lines([['No', 'City', 1, 2, 3, 4, 5], ...numbered(named(ONE_WAY))]),
  'coordinates on the left': lines([
    ['name', 'x', 'y', ...N],
    ...named(ONE_WAY.map((row, at) => [...POINTS[at], ...row])),
  ]),
  'coordinates on the right': lines([
    ['', ...N, 'lat', 'lon'],
    ...named(ONE_WAY.map((row, at) => [...row, ...PLACES[at]])),
  ]),
  'demands on the right': lines([
    ['', ...N, 'Demand'],
    ...named(ONE_WAY.map((row, at) => [...row, 7 * at])),
  ]),
  'coordinates beyond a blank column': lines([
    ['name', 'x', 'y', '', '', ...N],
    ...named(POINTS).map((row, at) => [...row, '', ...named(ONE_WAY)[at]]),
  ]),
  'coordinates above': `name,x,y\n${lines(named(POINTS))}\n\n${RIMMED}`,
  'coordinates below': `${RIMMED}\n\nname,x,y\n${lines(named(POINTS))}`,
  'times below': `Distances\n${RIMMED}\n\nTimes\n${lines(rimmed(SLOW))}`,
  'times beside': lines(rimmed(ONE_WAY).map((row, at) => [...row, '', ...rimmed(SLOW)[at]])),
  'a route and its length below': `${RIMMED}\nRoute,Mill,Forge,Quay,Abbey,Tower\nLength,126,,,,`,
  'a numbered route below': `${RIMMED}\nBest tour,1,3,2,4,5`,
  'hours and minutes': lines(rimmed(cells(clock))),
  'hours, minutes and seconds': lines(rimmed(cells((cost) => `0${clock(cost)}:00`)), ' '),
  'times in words': lines(
    rimmed(cells((cost) => (cost < 60 ? `${cost} min` : `1 h ${cost - 60} min`))),
  ),
  'the time spans of pandas': lines(rimmed(cells((cost) => `0 days 0${clock(cost)}:00`))),
  'pandas, split': json({ columns: N, index: N, data: ONE_WAY }),
  'pandas, by index': json(
    keyed(
      N,
      ONE_WAY.map((row) => keyed(N, row)),
    ),
  ),
  'pandas, as records': json(ONE_WAY.map((row) => keyed(N, row))),
  'pandas, with a schema': json({
    schema: { fields: N.map((name) => ({ name, type: 'integer' })), primaryKey: ['index'] },
    data: ONE_WAY.map((row, at) => ({ index: N[at], ...keyed(N, row) })),
  }),
  'pandas, stacked': `,,0\n${arcs((cost, from, to) => `${N[from]},${N[to]},${cost}`).join('\n')}`,
  'pandas, printed in two halves': `  Mill  Quay  \\\n${lines(named(ONE_WAY.map((row) => row.slice(0, 2))), '  ')}\n\n  Forge  Abbey  Tower\n${lines(named(ONE_WAY.map((row) => row.slice(2))), '  ')}`,
  "R's long form": `"","Var1","Var2","Freq"\n${arcs(
    (cost, from, to) => `"${N[from]}","${N[to]}",${cost}`,
  )
    .map((row, at) => `"${at + 1}",${row}`)
    .join('\n')}`,
  "R's dput": `structure(c(${cells((_, from, to) => ONE_WAY[to][from])}), dim = c(5L, 5L), dimnames = list(c(${N.map((name) => json(name))}), NULL))`,
  'networkx, with commas': arcs(
    (cost, from, to) => `${N[from]},${N[to]},{'weight': ${cost}, 'color': 'red'}`,
  ).join('\n'),
  'networkx, node-link': json({
    directed: true,
    graph: {},
    nodes: N.map((name, id) => ({ id: 10 * id, name })),
    links: arcs((weight, from, to) => ({ weight, source: 10 * from, target: 10 * to })),
  }),
  'networkx, adjacency': json({
    directed: true,
    nodes: N.map((id) => ({ id })),
    adjacency: cells((weight, _, to) => ({ weight, id: N[to] })),
  }),
  'networkx, dictionaries': json(
    keyed(
      N,
      cells((weight) => ({ weight })).map((row) => keyed(N, row)),
    ),
  ),
  GraphML: `<graphml><key id="d0" for="edge" attr.name="weight"/><graph edgedefault="directed">${N.map((id) => `<node id="${id}"/>`).join('')}${arcs((cost, from, to) => `<edge id="e" source="${N[from]}" target="${N[to]}"><data key="d0">${cost}</data></edge>`).join('\n')}</graph></graphml>`,
  GML: `graph [\n directed 1\n${N.map((name, id) => ` node [\n id ${id}\n label "${name}"\n ]\n`).join('')}${arcs((cost, from, to) => ` edge [ source ${from} target ${to} weight ${cost} ]\n`).join('')}]`,
  Pajek: `*Vertices 5\n${lines(numbered(N.map((name) => [json(name), 0.5, 0.5])), ' ')}\n*Arcs\n${arcs((cost, from, to) => `${from + 1} ${to + 1} ${cost}`).join('\n')}`,
  'AMPL, with dots': `data;\nset V := ${N.join(' ')};\n# costs\nparam c default 999 : ${N.join(' ')} :=\n${lines(named(cells((cost) => cost || '.')), ' ')};\nend;`,
  'AMPL, transposed': `Costs by van\nparam c (tr): ${N.join(' ')} :=\n${lines(named(cells((_, from, to) => ONE_WAY[to][from])), ' ')};`,
  'AMPL, in two blocks': `param c :\n Mill Quay :=\n${lines(named(ONE_WAY.map((row) => row.slice(0, 2))), ' ')}\n: Forge Abbey Tower :=\n${lines(named(ONE_WAY.map((row) => row.slice(2))), ' ')};`,
  'AMPL, in slices': `param c :=\n${N.map((name, from) => `[${name},*] ${ONE_WAY[from].map((cost, to) => `${N[to]} ${cost}`).join(' ')}`).join('\n')};`,
  'AMPL, with coordinates': `param: V: x y :=\n${lines(named(POINTS), ' ')};\nparam c :=\n${arcs((cost, from, to) => `[${N[from]},${N[to]}] ${cost}`).join('\n')};`,
  'MiniZinc, with an enum': `CITY = {${N}};\ndist = [| ${ONE_WAY.join('\n | ')} |];`,
  'MiniZinc, with labels': `d = [| ${N.map((name) => `${name}:`).join(' ')}\n${ONE_WAY.map((row, at) => ` | ${N[at]}: ${row}`).join('\n')} |];\ncity_names = ${json(N)};`,
  'Python, with names': `cities = ${json(N)}\ndist = np.array(${json(ONE_WAY)})\nstart = 0`,
  "Google's Distance Matrix": json({
    origin_addresses: N,
    rows: cells((value) => ({
      distance: { text: `${value} m`, value },
      duration: { text: '1 min', value: 60 * value },
      status: 'OK',
    })).map((elements) => ({ elements })),
    status: 'OK',
  }),
  'a row in each record': json(N.map((name, at) => ({ name, distances: ONE_WAY[at] }))),
};

const cell = (write) => cells(write).flat();
const ONE_WAY_UNNAMED = {
  'DIMACS arcs alone': arcs((cost, from, to) => `a ${from + 1} ${to + 1} ${cost}`).join('\n'),
  'cells under any key': json({ matrix: cells((len) => ({ status: 200, len })) }),
  'an optimum below': `${SPACED}\n126`,
  'a route below': `${SPACED}\n1 3 2 4 5`,
  'a closed route and a length below': `5\n${SPACED}\n\n0 2 1 3 4 0\n126`,
  'a route down the page': `${SPACED}\n1\n3\n2\n4\n5`,
  'a sentence below': `${CSV}\nOptimal tour: 1-3-2-4-5-1, cost 126`,
  'sizes on top': `5,5,,,\n${CSV}`,
  'cities and arcs on top': `5 20\n${SPACED}`,
  'three sizes on top': `5 1 100\n${SPACED}`,
  'a named size on top': `n = 5\n${SPACED}`,
  'a size and an optimum on top': `5\n126\n${SPACED}`,
  'coordinates straight above': `5\n${lines(POINTS, ' ')}\n${SPACED}`,
  'time windows below': `5\n${SPACED}\n${lines(POINTS, ' ')}`,
  'From and To with numbers': lines([
    ['', '', 'To'],
    ['', '', 1, 2, 3, 4, 5],
    ...numbered(ONE_WAY).map((row, at) => [at ? '' : 'From', ...row]),
  ]),
  'pandas, with numbered keys': json({
    schema: {},
    data: ONE_WAY.map((row, index) => ({ index, ...keyed(IDS, row) })),
  }),
  'pandas, arcs without headings': `0,1,2\n${arcs((cost, from, to) => `${from + 1},${to + 1},${cost}`).join('\n')}`,
  "R's print": `     [,1] [,2] [,3] [,4] [,5]\n${ONE_WAY.map((row, at) => `[${at + 1},]   ${row.join('   ')}`).join('\n')}`,
  "R's print in two halves": `  [,1] [,2] [,3]\n${ONE_WAY.map((row, at) => `[${at + 1},] ${row.slice(0, 3).join(' ')}`).join('\n')}\n  [,4] [,5]\n${ONE_WAY.map((row, at) => `[${at + 1},] ${row.slice(3).join(' ')}`).join('\n')}`,
  "R's write.table": `"V1" "V2" "V3" "V4" "V5"\n${ONE_WAY.map((row, at) => `"${at + 1}" ${row.join(' ')}`).join('\n')}`,
  "R's matrix": `d <- matrix(c(${ONE_WAY.join(',\n')}), nrow = 5, byrow = TRUE)`,
  DIMACS: `c 5 stops\np sp 5 20\n${arcs((cost, from, to) => `a ${from + 1} ${to + 1} ${cost}`).join('\nc next\n')}`,
  'Matrix Market': `%%MatrixMarket matrix coordinate integer general\n5 5 20\n${arcs((cost, from, to) => `${from + 1} ${to + 1} ${cost}`).join('\n')}`,
  'MathProg arcs': `param n := 5;\nparam : E : c :=\n${arcs((cost, from, to) => `${from + 1} ${to + 1} ${cost}`).join('\n')}\n;\nend;`,
  'AMPL triples on one line': `param c := ${arcs((cost, from, to) => `${from + 1} ${to + 1} ${cost}`).join('  ')};`,
  'AMPL with numbers': `param n := 5;\nparam d: 1 2 3 4 5 :=\n${lines(numbered(ONE_WAY), '\t')}\n;`,
  "MiniZinc's array2d": `% five\nn = 5; best = 126;\ndist = array2d(1..n, 1..n, [${ONE_WAY.join(',\n')}]);`,
  'a MiniZinc model': `int: n = 5;\narray[1..n, 1..n] of int: d = [|${ONE_WAY.join('|')}|];\nsolve satisfy;`,
  OPL: `/* five */\nn = 5;\ndist = [\n${ONE_WAY.map((row) => `[${row.join(' ')}]`).join('\n')}\n];`,
  'OR-Tools': `data = {}\ndata["distance_matrix"] = ${json(ONE_WAY)}\ndata["num_vehicles"] = 1\ndata["depot"] = 0`,
  OSRM: json({
    code: 'Ok',
    sources: PLACES.map((location) => ({ hint: 'a', distance: 4.2, name: '', location })),
    distances: ONE_WAY,
    durations: SLOW,
  }),
  openrouteservice: json({
    metadata: { query: { locations: PLACES, metrics: ['duration'] } },
    durations: ONE_WAY,
    destinations: PLACES.map((location) => ({ location, snapped_distance: 1.5 })),
  }),
  Valhalla: json({
    sources: [PLACES.map(([lon, lat]) => ({ lon, lat }))],
    sources_to_targets: cells((distance, from_index, to_index) => ({
      distance,
      time: 60 * distance,
      to_index,
      from_index,
    })),
    units: 'kilometers',
  }),
  'Valhalla, concise': json({ sources_to_targets: { durations: ONE_WAY, distances: SLOW } }),
  GraphHopper: json({ distances: ONE_WAY, times: SLOW, info: { took: 3 } }),
  "GraphHopper's request": json({
    services: IDS.map((id) => ({ id, size: 2 * id })),
    cost_matrices: [
      { profile: 'car', data: { times: ONE_WAY } },
      { profile: 'bike', data: { times: SLOW } },
    ],
  }),
  HERE: json({
    matrixId: 'a',
    matrix: { numOrigins: 5, numDestinations: 5, travelTimes: ONE_WAY.flat() },
  }),
  Azure: json({
    matrix: cells((lengthInMeters) => ({
      statusCode: 200,
      response: {
        routeSummary: { lengthInMeters, travelTimeInSeconds: 9, trafficDelayInSeconds: 0 },
      },
    })),
  }),
  "Google's Route Optimization": json({
    model: {
      durationDistanceMatrices: [
        { rows: ONE_WAY.map((row) => ({ durations: row.map((cost) => `${cost}s`) })) },
      ],
    },
  }),
  "VROOM's request": json({
    jobs: PLACES.slice(1).map((location, id) => ({ id, location })),
    matrices: { car: { durations: ONE_WAY }, bike: { durations: SLOW } },
  }),
  'a matrix under any name, after points': json({ points: POINTS, km: ONE_WAY }),
};

/** These count their cities from 0, and keep those numbers as names. */
const ONE_WAY_FROM_ZERO = {
  "Google's Routes": json(
    cell((cost, from, to) => ({
      ...(from && { originIndex: from }),
      ...(to && { destinationIndex: to }),
      status: {},
      ...(cost && { distanceMeters: cost }),
      duration: `${60 * cost}s`,
    })).reverse(),
  ),
  TomTom: json({
    data: cell((lengthInMeters, originIndex, destinationIndex) => ({
      originIndex,
      destinationIndex,
      routeSummary: { lengthInMeters, travelTimeInSeconds: 9, trafficDelayInSeconds: 0 },
    })),
    statistics: { totalCount: 25 },
  }),
  Bing: json({
    resourceSets: [
      {
        estimatedTotal: 1,
        resources: [
          {
            origins: PLACES.map(([longitude, latitude]) => ({ latitude, longitude })),
            results: cell((travelDistance, originIndex, destinationIndex) => ({
              destinationIndex,
              originIndex,
              totalWalkDuration: 0,
              travelDistance,
              travelDuration: 60 * travelDistance,
            })),
          },
        ],
      },
    ],
  }),
  "networkx's edges": `[${arcs((cost, from, to) => `(${from}, ${to}, {'weight': np.float64(${cost}.0)})`).join(', ')}]`,
  'pandas, arcs with an index': `,0,1,2\n${arcs((cost, from, to) => `${from},${to},${cost}`)
    .map((row, at) => `${at},${row}`)
    .join('\n')}`,
  'arcs with the places of their ends': `from,from_lat,from_lon,to,to_lat,to_lon,km\n${arcs((cost, from, to) => `${from},${PLACES[from]},${to},${PLACES[to]},${cost}`).join('\n')}`,
};

const SYMMETRIC = {
  "R's distances": `  Mill Quay Forge Abbey\n${lines(named(lower).slice(1), ' ')}`,
  "R's distances with a blank diagonal": `  ${N.join(' ')}\n${lines(named(BOTH_WAYS.map((row) => row.filter(Boolean))), ' ')}`,
  'an upper triangle with numbers': lines([
    ['', 2, 3, 4, 5],
    ...numbered(upper.slice(0, 4).map((row, at) => [...Array(at).fill(''), ...row])),
  ]),
  'a mileage chart': lines(lower.map((row, at) => [...row, N[at]])),
  'a lower triangle and its optimum': `${lines(lower.slice(1), ' ')}\n124`,
  'an upper triangle and its optimum': `${lines(upper.slice(0, 4), ' ')}\n\n124`,
  'a triangle with From and To': lines([
    ['', '', 'To'],
    ['', '', ...N],
    ...named(lower).map((row, at) => [at === 3 ? 'From' : '', ...row, 0]),
  ]),
  'edges after two lines of sizes': `5\n10\n${edges((cost, from, to) => `${from} ${to} ${cost}`).join('\n')}`,
  'a triangle after its sizes': `5 10\n${lines(lower.slice(1), ' ')}`,
  'DIMACS edges': `p edge 5 10\n${edges((cost, from, to) => `e ${from + 1} ${to + 1} ${cost}`).join('\n')}`,
  'edges and an optimum': `from,to,cost\n${edges((cost, from, to) => `${N[from]},${N[to]},${cost}`).join('\n')}\n\nOptimum,,124`,
  'edges after their sizes, in a spreadsheet': `5,10,\n${edges((cost, from, to) => `${from + 1},${to + 1},${cost}`).join('\n')}`,
  'a multi-line adjacency list': `# GMT\n${upper.map((row, from) => [`${from} ${row.length}`, ...row.map((cost, at) => `${from + at + 1} {'weight': ${cost}}`)].join('\n')).join('\n')}`,
  GEXF: `<gexf><graph defaultedgetype="undirected"><nodes>${N.map((label, id) => `<node id="${id}" label="${label}"/>`).join('')}</nodes><edges>${edges((cost, from, to) => `<edge source="${from}" target="${to}" id="${from}${to}" weight="${cost}"/>`).join('')}</edges></graph></gexf>`,
};

const noLoops = (costs) => cells((cost, from, to) => (from === to ? Infinity : cost), costs);

describe.each([
  ['with names', ONE_WAY_NAMED, N],
  ['without names', ONE_WAY_UNNAMED, undefined],
  ['counted from 0', ONE_WAY_FROM_ZERO, IDS.map(String)],
])('one-way costs %s', (_, samples, names) => {
  it.each(Object.entries(samples))('are read from %s', async (_, text) => {
    const { problem } = await read(text);
    expect([matrixOf(problem), problem.names]).toEqual([noLoops(ONE_WAY), names]);
  });
});

it.each(Object.entries(SYMMETRIC))('symmetric costs are read from %s', async (_, text) => {
  expect(matrixOf((await read(text)).problem)).toEqual(noLoops(BOTH_WAYS));
});

const [X, Y] = [0, 1].map((axis) => POINTS.map((point) => point[axis]));
const placesOf = ({ problem: { points } }) => [points.surface, [...points.x], [...points.y]];

it.each(
  Object.entries({
    "pandas' numbered columns": `0,1\n${lines(POINTS)}`,
    "pandas' numbered columns and rows": `,0,1\n${lines(numbered(POINTS, 0))}`,
    "pandas' numbered columns over names": `0,1,2\n${lines(named(POINTS))}`,
    "pandas' print": `    0   1\n${lines(numbered(POINTS, 0), '  ')}`,
    "pandas' print with a named index": `    x   y\ncity\n${lines(named(POINTS), '  ')}`,
    'pandas, by columns': json({ 0: keyed(IDS, X), 1: keyed(IDS, Y) }),
    'pandas, by named columns': json({ name: keyed(IDS, N), x: keyed(IDS, X), y: keyed(IDS, Y) }),
    'pandas, by index': json(
      keyed(
        N,
        POINTS.map(([x, y]) => ({ x, y })),
      ),
    ),
    'pandas, as records': json(POINTS.map((point) => keyed([0, 1], point))),
    'pandas, split': json({
      columns: ['y', 'x'],
      index: IDS,
      data: POINTS.map(([x, y]) => [y, x]),
    }),
    "R's print": `     [,1] [,2]\n${POINTS.map((point, at) => `[${at + 1},]   ${point.join('   ')}`).join('\n')}`,
    'a line of sizes': `5 2\n${lines(POINTS, ' ')}`,
    'a route below': `${lines(POINTS)}\n1,2,3,4,5`,
    'an optimum below': `x,y\n${lines(POINTS)}\nOptimum,207.5`,
    'an optimum after a gap': `5\n${lines(POINTS, ' ')}\n\n207.5`,
    'notes beside': `x,y,,Vehicles,2\n${lines(POINTS)}`,
    'headings with a prefix': `stop_id,stop_y,stop_x\n${lines(numbered(POINTS.map(([x, y]) => [y, x])))}`,
    'opening times': lines(named(POINTS.map((point) => [...point, '8:30']))),
    'DIMACS coordinates': `p aux sp co 5\n${POINTS.map((point, at) => `v ${at + 1} ${point.join(' ')}`).join('\n')}`,
    'AMPL parameters': `param x := ${lines(numbered(X.map((x) => [x])), ' ')};\nparam y := ${numbered(
      Y.map((y) => [y]),
    )
      .flat()
      .join(' ')};`,
    'MiniZinc arrays': `n = 5;\nx = [${X}];\ny = [${Y}];`,
  }),
)('points are read from %s', async (_, text) => {
  expect(placesOf(await read(text))).toEqual(['plane', X, Y]);
});

describe('places on the globe', () => {
  const kml = (inner) =>
    `<?xml version="1.0"?>\n<kml xmlns="a"><Document><name>Trip</name><Folder>${inner}</Folder></Document></kml>`;
  const line = `<Placemark><name>Way</name><LineString><coordinates>${[...POINTS, POINTS[0]].map((point) => `${point},0`).join('\n')}</coordinates></LineString></Placemark>`;
  const pins = POINTS.map(
    (point, at) =>
      `<Placemark id="p${at}"><name><![CDATA[${N[at]}]]></name><Point><coordinates> ${point},3 </coordinates></Point></Placemark>`,
  ).join('');
  const gpx = (tag) =>
    POINTS.map(
      ([lon, lat], at) =>
        `<${tag} lat="${lat}" lon='${lon}'><ele>3</ele><name>${N[at]}</name></${tag}>`,
    ).join('\n');

  it.each([
    ['pickup_latitude', 'pickup_longitude'],
    ['GPSLatitude', 'GPSLongitude'],
    ['geo.lat', 'geo.lng'],
    ['Geographische Breite', 'Geographische Länge'],
    ['Latitud (°)', 'Longitud (°)'],
    ['Szerokość geograficzna', 'Długość geograficzna'],
    ['Breedtegraad', 'Lengtegraad'],
    ['Enlem', 'Boylam'],
    ['Широта', 'Долгота'],
    ['城市纬度', '城市经度'],
    ['緯度', '経度'],
    ['위도', '경도'],
    ['Vĩ độ', 'Kinh độ'],
    ['خط العرض', 'خط الطول'],
    ['अक्षांश', 'देशांतर'],
  ])('are read under %s and %s', async (latitude, longitude) => {
    const reading = await read(`stop_name,${longitude},${latitude}\n${lines(named(POINTS))}`);
    expect([placesOf(reading), reading.problem.names]).toEqual([['globe', X, Y], N]);
  });

  it.each([
    [
      'GPX waypoints',
      `<gpx><metadata><name>Trip</name></metadata>${gpx('wpt')}<trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>`,
      N,
    ],
    ['a GPX route', `<gpx><rte><name>Trip</name>${gpx('rtept')}</rte></gpx>`, N],
    ['a GPX track', `<gpx><trk><trkseg>${gpx('trkpt')}</trkseg></trk></gpx>`, N],
    ['KML points beside a line', kml(line + pins), N],
    ['a KML line', kml(line), undefined],
    ['KMZ', zipSync({ 'doc.kml': strToU8(kml(pins)), 'images/pin.png': new Uint8Array(3) }), N],
    ['a GeoJSON MultiPoint', json({ type: 'MultiPoint', coordinates: POINTS }), undefined],
  ])('are read from %s', async (_, content, names) => {
    const reading = await read(content);
    expect([placesOf(reading), reading.problem.names]).toEqual([['globe', X, Y], names]);
  });
});

describe('a file with two candidates', () => {
  const doubled = cells((cost) => 2 * cost);

  it.each([
    ['lists', json({ durations: ONE_WAY, distances: doubled }), 'table=distances'],
    ['measures', json(cells((time) => ({ time, distance: 2 * time }))), 'table=distance'],
    [
      'columns',
      `from,to,km,minutes\n${arcs((cost, from, to) => `${from},${to},${cost},${2 * cost}`).join('\n')}`,
      'column=minutes',
    ],
    ['tables', `By car\n${CSV}\n\nBy bus\n${lines(doubled)}`, 'table=By bus'],
    ['untitled tables', `${CSV}\n\n${lines(doubled)}`, 'table=line 7'],
    ['sheets', workbook({ Car: ONE_WAY, Bus: doubled }), 'table=Bus'],
    ['sheets, the first hidden', workbook({ Old: doubled, New: ONE_WAY }, ['Old']), 'table=Old'],
  ])('takes one of its %s, and names and offers the other', async (_, content, other) => {
    const { problem, warnings, alternatives } = await read(content);
    expect(matrixOf(problem)).toEqual(noLoops(ONE_WAY));
    expect(warnings).toEqual([expect.stringContaining(`"${other.split('=')[1]}"`)]);
    expect(alternatives[0]).toBe(other);
    expect(matrixOf((await read(content, other)).problem)).toEqual(noLoops(doubled));
  });

  it.each([
    ['sheet', workbook({ Places: [['x', 'y'], ...POINTS], Km: ONE_WAY })],
    ['list', json({ points: POINTS, matrix: ONE_WAY })],
    ['table', ONE_WAY_NAMED['coordinates above']],
    ['pair of columns', ONE_WAY_NAMED['coordinates on the left']],
  ])('prefers a matrix to a %s of coordinates, and offers those', async (_, content) => {
    const { as, alternatives } = await read(content);
    expect(as).toBe('matrix');
    expect(placesOf(await read(content, alternatives[0]))).toEqual(['plane', X, Y]);
  });

  it('does not pass over a matrix with a slip in it', async () => {
    const slip = cells((cost) => (cost === 29 ? '2g' : cost));
    for (const content of [
      json({ points: POINTS, matrix: slip }),
      workbook({ Km: slip, Minutes: ONE_WAY }),
      workbook({ Places: POINTS, Km: slip }),
      `x,y\n${lines(POINTS)}\n\nCosts\n${lines(slip)}`,
    ])
      await expect(read(content)).rejects.toMatchObject({
        message: expect.stringMatching(/cell 3 \(in the \w+ "\w+"\): "2g" is not a number/),
        fault: { alternatives: [expect.stringMatching(/^table=/)] },
      });
  });

  it('lists its tables when asked for one that it lacks', async () => {
    await expect(read(workbook({ Car: ONE_WAY, Bus: ONE_WAY }), 'table=Van')).rejects.toThrow(
      'no table "Van". It has "Car" and "Bus"',
    );
  });
});

describe('a doubtful reading', () => {
  it.each([
    ['x,y\n0,0\n3,4', /only 2 cities/],
    [
      `x,y,a,b,c,d,e\n${lines(POINTS.map((point, at) => [...point, ...ONE_WAY[4 - at].map((cost) => cost + 1)]))}`,
      /Only 1\d of the file's 35 numbers/,
    ],
    [
      json({
        vehicles: [{ id: 1, start: 0 }],
        jobs: IDS.map((id) => ({ id, location_index: id + 1 })),
      }),
      /Nothing in the file is named.*"jobs"/,
    ],
    [`${SPACED}\n1 3 2 4 5`, /Left out.*line 6/],
    [`0,1\n${lines(POINTS)}`, /Line 1 .* could be a city or a heading/],
  ])('of %j is not taken in silence', async (text, warning) => {
    expect((await read(text)).warnings[0]).toMatch(warning);
  });

  it('of a first row can be turned round', async () => {
    const text = `0,1\n${lines(POINTS)}`;
    const [other] = (await read(text)).alternatives;
    expect((await read(text, other)).problem.size).toBe(6);
    expect((await read('0,1\n1,0\n2,2\n0,3')).problem.size).toBe(4);
  });
});

describe('a refusal', () => {
  const without = (rows, at) => rows.filter((_, row) => row !== at);
  const marked = (excerpt) =>
    excerpt
      .filter(({ mark }) => mark)
      .map(({ number, text, mark }) => [number, text.slice(...mark)]);

  it.each([
    [
      'a missing row',
      lines(without(rimmed(ONE_WAY), 3)),
      /"Forge" has a column, but no row/,
      [1, 'Forge'],
    ],
    [
      'a missing column',
      lines(rimmed(ONE_WAY).map((row) => without(row, 5))),
      /"Tower" has a row, but no column/,
      [6, 'Tower'],
    ],
    [
      'a missing last row',
      lines(ONE_WAY.slice(0, 4)),
      /4 rows of 5 values. Is a row missing/,
      [4, '57,25,47,0,21'],
    ],
    [
      'a missing last column',
      lines(ONE_WAY.map((row) => row.slice(0, 4))),
      /Is a column missing/,
      [5, '34,61,39,22'],
    ],
    [
      'a short row of a triangle',
      '41\n17 29\n58 24\n33 62 38 21\n1 2 3 4 6',
      /triangle needs 3/,
      [3, '58 24'],
    ],
    [
      'a slip above an optimum',
      `${SPACED.replace('46', '4G')}\n126`,
      /"4G" is not a number/,
      [3, '4G'],
    ],
    [
      'a slip after a blank line',
      `x,y\n${lines(POINTS)}\n\n1,2\n3,four\n5,6`,
      /"four" is not a number/,
      [9, 'four'],
    ],
    [
      'an edge without its cost',
      'A,B,1\nA,C,2\nB,C,3\nA,D\nB,D,5\nC,D,6',
      /two cities and a cost/,
      [4, 'A,D'],
    ],
    [
      'a third value of a first point',
      'name,x,y\nA,8,4,7\nB,6,3\nC,5,7\nD,4,9\nE,1,1',
      /4 cells/,
      [2, '7'],
    ],
    ['a blank coordinate', 'name,x,y\nA,1,2\nB,,4\nC,5,6', /x coordinate is missing/, [3, ',']],
    [
      'unknown headings',
      `a,b,c,d\n${lines([...ONE_WAY, ...ONE_WAY].map((row) => row.slice(1).map((cost) => cost + 1)))}`,
      /none of these headings/,
      [1, 'a,b,c,d'],
    ],
    [
      'an unknown separator',
      lines(ONE_WAY, '/'),
      /only one number.*commas, tabs or spaces/,
      [5, '34/61/39/22/0'],
    ],
    [
      'a shortened print',
      ' 0 1 ... 9\n0 0 4 ... 7\n1 4 0 ... 2\n9 7 2 ... 0',
      /shortened here/,
      [1, '...'],
    ],
    [
      'a slip far along a line',
      `${'100,'.repeat(35)}1OO\n${lines(Array(35).fill(Array(36).fill(100)))}`,
      /cell 36/,
      [1, '1OO'],
    ],
    [
      'a slip in a sheet',
      workbook({ One: cells((cost) => (cost === 29 ? 'far' : cost)) }),
      /^Row 2, cell 3/,
      [2, 'far'],
    ],
    [
      'a slip in TSPLIB',
      'NODE_COORD_SECTION\n1 0 0\n2 1 l\n3 2 2',
      /"l" is not a number/,
      [3, 'l'],
    ],
    [
      'DIMACS cut short',
      'p sp 3 6\na 1 2 5\na 2 3 4',
      /announces 6 arcs, but the file has 2/,
      [1, 'p sp 3 6'],
    ],
    [
      'a short row in AMPL',
      'set V := A B C;\nparam c: A B C :=\nA 0 1 2\nB 1 0\nC 2 3 0;',
      /3 entries.*needs 4/,
      [4, 'B 1 0'],
    ],
    [
      'GPX cut short',
      '<gpx>\n<wpt lat="1" lon="2">\n<name>A</nam',
      /XML is not valid/,
      [3, '<name>A</nam'],
    ],
  ])('names and marks %s', async (_, content, cause, place) => {
    const { message, fault } = await read(content).catch((error) => error);
    expect(message).toMatch(cause);
    expect(marked(fault.excerpt)).toEqual([place]);
  });

  it.each([
    [
      json({ vehicles: [{ id: 7, start: 0 }], options: { a: [1, 2, 3, 4, 5, 6, 7], b: 8 } }),
      /9 numbers|10 numbers/,
    ],
    ['<html><table></table></html>', /web page/],
    ['<gpx></gpx>', /GPX holds no table/],
    ['0 1 {}\n1 2 {}\n2 0 {}', /needs a column of costs/],
  ])('says what is wrong with the whole of %j', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });
});

it.each([
  ['h:mm', 20],
  ['[h]:mm:ss', 46],
])('time cells in the format %s are read as minutes', async (_, format) => {
  const times = cells((cost) => ({ xml: `s="${format}"><v>${(30 * cost) / 1440}</v>` }));
  const { problem, summary } = await read(workbook({ Times: times }));
  expect(matrixOf(problem)).toEqual(noLoops(cells((cost) => 30 * cost)));
  expect(summary).toContain('times in minutes');
});
