import { problemFromPoints } from '#problem/metrics';

/** How many of the handles at most have the same part of the tooth. */
export function alikeIn(handles, tooth) {
  const parts = handles.map((handle) => tooth.filter((city) => handle.includes(city)).join());
  return Math.max(...parts.map((part) => parts.filter((other) => other === part).length));
}

/** Three paths of `length` cities between two triangles of halves. */
export function threePaths(length) {
  const paths = [0, 1, 2].map((path) => Array.from({ length }, (_, at) => path * length + at));
  const along = paths.flatMap((path) => path.slice(1).map((city) => [city - 1, city, 1]));
  const ends = [0, length - 1].flatMap((at) =>
    paths.map((path, index) => [path[at], paths[(index + 1) % 3][at], 0.5]),
  );
  return { paths, edges: [...along, ...ends] };
}

/** Combs alone are weak here. */
export function threeRows() {
  const axis = (of) => Float64Array.from({ length: 21 }, (_, city) => of(city));
  const points = {
    surface: 'plane',
    x: axis((city) => 10 * (city % 7)),
    y: axis((city) => 23 * Math.floor(city / 7)),
  };
  return problemFromPoints(points, 'euclidean', { name: 'Three rows' });
}

/** Cities along the streets of a square town, `apart` of them from one crossing to the next. */
export function streets(count, apart) {
  const side = Array.from({ length: (count - 1) * apart + 1 }, (_, at) => at);
  const cities = side.flatMap((x) =>
    side.filter((y) => x % apart === 0 || y % apart === 0).map((y) => [x, y]),
  );
  const axis = (index) => Float64Array.from(cities, (city) => 100 * city[index]);
  return problemFromPoints({ surface: 'plane', x: axis(0), y: axis(1) }, 'euclidean');
}
