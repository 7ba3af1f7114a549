/** A small problem on a circle, in an order that keeps short the edges that are likely to be drawn. */
import type { Points, Problem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import type { Point } from '../drawing/drawing';

type Energy = (order: readonly number[]) => number;

export function circleLayout(problem: Problem): Point[] {
  const { size } = problem;
  const order = annealed(size, problem.symmetric ? tourLength(problem) : chordLength(problem));
  return order.map((_, city) => seat(size, order.indexOf(city)));
}

/** In the order of their numbers, which hints at no tour. */
export function citiesInOrder({ size }: Problem): Points {
  const axis = (index: number): Float64Array =>
    Float64Array.from({ length: size }, (_, city) => seat(size, city)[index]);
  return { surface: 'plane', x: axis(0), y: axis(1) };
}

/** Clockwise from the top, and the same on both sides. */
function seat(size: number, place: number): Point {
  const turn = (2 * Math.PI) / size;
  const angle = Math.PI / 2 + (size % 2 ? 0 : turn / 2) - turn * place;
  return [Math.cos(angle), Math.sin(angle)];
}

/** Costs above the least, in units of the median of those. */
function relativeCosts({ costs }: Problem): Float64Array {
  const sorted = costs.filter(Number.isFinite).sort();
  const [least = 0] = sorted;
  const unit = sorted[sorted.length >> 1] - least || sorted[sorted.length - 1] - least || 1;
  return costs.map((cost) => Math.min(10, (cost - least) / unit));
}

/** A 1-tree is much like a short tour. */
function tourLength(problem: Problem): Energy {
  const { size } = problem;
  const costs = relativeCosts(problem);
  return (order) =>
    order.reduce((sum, city, index) => sum + costs[city * size + order[(index + 1) % size]], 0);
}

/** Scaling rows and columns in turn (Sinkhorn) tells how likely each arc is in a cheap assignment. */
function chordLength(problem: Problem): Energy {
  const { size } = problem;
  const weights = relativeCosts(problem).map((cost) => Math.exp(-30 * cost));
  for (let round = 0; round < 400; round++) {
    const [lineStride, stride] = round % 2 ? [1, size] : [size, 1];
    for (let line = 0; line < size; line++) {
      let sum = 0;
      for (let index = 0; index < size; index++) sum += weights[line * lineStride + index * stride];
      for (let index = 0; index < size; index++) weights[line * lineStride + index * stride] /= sum;
    }
  }
  const likely = [...weights.keys()].filter((arc) => weights[arc] > 0.002);
  const place = new Int32Array(size);
  return (order) => {
    order.forEach((city, index) => (place[city] = index));
    return likely.reduce((sum, arc) => {
      const apart = Math.abs(place[Math.floor(arc / size)] - place[arc % size]);
      return sum + 0.5 * Math.sqrt(weights[arc] * Math.min(apart, size - apart));
    }, 0);
  };
}

/** Each move lifts out a stretch and puts it back elsewhere, either way round. The first city stays. */
function annealed(size: number, energyOf: Energy): number[] {
  const random = seededRandom(1);
  let order = Array.from({ length: size }, (_, city) => city);
  let energy = energyOf(order);
  let best = { order, energy };
  const moves = size < 4 ? 0 : 60 * size * size;
  for (let move = 0; move < moves; move++) {
    const trial = [...order];
    const start = 1 + random.below(size - 1);
    const stretch = trial.splice(start, 1 + random.below(size - start));
    trial.splice(
      1 + random.below(trial.length),
      0,
      ...(random.below(2) ? stretch.reverse() : stretch),
    );
    const trialEnergy = energyOf(trial);
    if (trialEnergy < energy + 0.6 * random.fraction() * (1 - move / moves))
      [order, energy] = [trial, trialEnergy];
    if (energy < best.energy - 1e-9) best = { order, energy };
  }
  // The lower-numbered neighbour of the first city comes next.
  return best.order[1] > best.order[size - 1] ? [0, ...best.order.slice(1).reverse()] : best.order;
}
