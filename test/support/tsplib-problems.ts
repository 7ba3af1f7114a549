import { decode } from '#formats/text';
import { readTsplib } from '#formats/tsplib/read-tsplib';
import { tsplibBytes } from './tsplib-files';

function read(file) {
  return readTsplib(decode(tsplibBytes(file)).text, file);
}

export function tsplibProblem(file) {
  return read(file).problem;
}

/** Cities count from 0. */
export function tsplibTour(file) {
  return read(file).tour;
}
