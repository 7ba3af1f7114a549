import type { Problem } from '#problem/problem';
import type { Desk } from './desk';
import type { Exercise } from './exercise';

/** A problem as it is put to a student. A topic uses what it needs of the givens. */
export interface Posed {
  readonly problem: Problem;
  readonly level: number;
  readonly special: number;
  /** The cost of a known tour, in scaled units. */
  readonly upperBound: number;
  /** Whether it is the teacher's own, so that nothing is known of how the work will go. */
  readonly own: boolean;
}

export interface Worked {
  readonly desk: Pick<Desk, 'spec'>;
  /** Whether it suits pencil and paper, and makes the topic's point. */
  readonly suits: boolean;
  /** Most problems are thrown away, so the words are made only when they are asked for. */
  write(): Pick<Exercise, 'given' | 'task' | 'goal' | 'questions'>;
}

/** Works the problem before the judges. It may give up on a drawn one that does not suit, but never on an own one. */
export type Topic = (posed: Posed) => Worked | undefined;
