import { expose } from 'comlink';
import { sketchOf } from './sketch';

expose(sketchOf);
