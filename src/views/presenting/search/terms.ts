import type { SearchStep } from '#solver/search/search-steps';
import type { Explanation, Moment } from '../presenter';
import type { LINES } from './listings';

export type At<Kind extends SearchStep['kind']> = Moment<Extract<SearchStep, { kind: Kind }>>;

export interface Words extends Pick<Explanation, 'sentence' | 'formula' | 'details'> {
  readonly trail: string;
  readonly part: keyof typeof LINES;
}
