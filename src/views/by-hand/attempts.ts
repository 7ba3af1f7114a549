/** Lets a page hear of every answer that is judged in Your move. */
import { createContext } from 'react';
import type { Finding } from '#solver/by-hand/judge';
import type { Position } from '#worker/protocol';

export interface Attempt {
  /** The step at which it was made. */
  readonly position: Position;
  /** The kind of move, as its button names it. */
  readonly label: string;
  readonly refusal?: Finding;
  readonly shown?: boolean;
}

export const AttemptContext = createContext<((attempt: Attempt) => void) | undefined>(undefined);
