/** The gallery's problems that no generator gives. */
import { problemFromPoints } from './metrics';
import { createProblem, type Points, type Problem } from './problem';

/** From "x,y x,y …". */
function pointsIn(places: string, surface: Points['surface'] = 'plane'): Points {
  const pairs = places.trim().split(/\s+/);
  const axis = (index: number): Float64Array =>
    Float64Array.from(pairs, (pair) => Number(pair.split(',')[index]));
  return { surface, x: axis(0), y: axis(1) };
}

export function openingProblem(): Problem {
  const places = `1,10 3,28 13,42 18,59 22,28 31,40 33,5 53,18 57,42 61,57`;
  return problemFromPoints(pointsIn(places), 'euclidean');
}

export function firstProblem(): Problem {
  const places = `24,24 28,3 35,67 39,46 54,83 65,54 75,25 79,85 92,39 93,12 103,100
    126,77 148,59 155,91 155,32 169,50 202,2 207,34 207,60 224,84 231,42 235,17`;
  return problemFromPoints(pointsIn(places), 'euclidean');
}

/** The bound runs along all three rows and takes half of each edge that joins their ends. No tour can. */
export function threeRows(): Problem {
  const places = `0,72 30,72 60,72 90,72 120,72   30,36 50,36 70,36 90,36   0,0 30,0 60,0 90,0 120,0`;
  return problemFromPoints(pointsIn(places), 'euclidean');
}

export function closePairs(): Problem {
  const places = `0,30 6,48   60,92 79,96   70,8 86,0   112,52 130,46   176,92 190,79   196,8 210,22`;
  return problemFromPoints(pointsIn(places), 'euclidean');
}

/** An outer ring, five spokes and an inner star. */
export function petersenGraph(): Problem {
  const points = pointsIn(`0,100 95,31 59,-81 -59,-81 -95,31   0,52 49,16 31,-42 -31,-42 -49,16`);
  const { costs } = problemFromPoints(points, 'euclidean');
  const joined = (one: number, other: number): boolean => {
    const apart = Math.abs(one - other);
    if (one < 5 !== other < 5) return apart === 5;
    return (one < 5 ? [1, 4] : [2, 3]).includes(apart);
  };
  const cost = (from: number, to: number): number =>
    joined(from, to) ? costs[from * 10 + to] : Infinity;
  return createProblem(10, cost, { points, metric: 'euclidean' });
}

/** Longitude and latitude. */
// prettier-ignore
const CAPITALS = {
  London: '-0.13,51.51', Dublin: '-6.26,53.35', Lisbon: '-9.14,38.72', Madrid: '-3.70,40.42',
  Paris: '2.35,48.86', Amsterdam: '4.90,52.37', Bern: '7.45,46.95', Rome: '12.50,41.90',
  Vienna: '16.37,48.21', Berlin: '13.40,52.52', Copenhagen: '12.57,55.68', Oslo: '10.75,59.91',
  Stockholm: '18.07,59.33', Helsinki: '24.94,60.17', Riga: '24.11,56.95', Warsaw: '21.01,52.23',
  Kyiv: '30.52,50.45', Bucharest: '26.10,44.43', Belgrade: '20.46,44.82', Athens: '23.73,37.98',
  Ankara: '32.85,39.93',
};

/** In whole kilometres. */
export function capitals(): Problem {
  const points = pointsIn(Object.values(CAPITALS).join(' '), 'globe');
  return problemFromPoints(points, 'great-circle', { names: Object.keys(CAPITALS) });
}
