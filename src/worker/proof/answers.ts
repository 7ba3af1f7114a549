/** The answers to `ProofQuestions`. This is loaded at the first of them. */
import { checking } from '#checker/check';
import { readProof, writeProof } from '#formats/proof';
import { InputError } from '#problem/input-error';
import { prove } from '#solver/proof/prove';
import type { SearchStep } from '#solver/search/search-steps';
import type { Work } from '#solver/search/step';
import { abandon } from '#solver/solve';
import type { Session } from '../session';
import { argumentOf } from './argument';
import { edgeStories, stateAt } from './edge-story';
import type { Checked, ProofQuestions, Refusal } from './protocol';
import { tourStory } from './tour-story';

type Answers = {
  readonly [Name in keyof ProofQuestions]: (
    session: Session,
    ...given: Parameters<ProofQuestions[Name]>
  ) => Work<ReturnType<ProofQuestions[Name]>>;
};

const files = new WeakMap<Session, string>();
let abandoned = 0;

function* fileOf(session: Session): Work<string> {
  const text =
    files.get(session) ?? writeProof(yield* prove(session.search, session.info.settings));
  files.set(session, text);
  return text;
}

/** The checker gets the file, as anyone else would. */
function* checked(session: Session): Work<Checked> {
  const proof = readProof(yield* fileOf(session));
  const verdict = yield* checking(session.search.run.problem, proof);
  return { verdict, claim: proof.claim, given: proof.given };
}

/** A proof that cannot be written must not take the run down with it. */
function* guarded<Result>(work: Work<Result>): Work<Result | Refusal | undefined> {
  try {
    for (const own = abandoned; own === abandoned;) {
      const { done, value } = work.next();
      if (done) return value;
      yield value;
    }
    return undefined;
  } catch (error) {
    const { message } = error as Error;
    return {
      refusal: error instanceof InputError ? message : `The proof could not be written. ${message}`,
    };
  } finally {
    abandon(work);
  }
}

export const ANSWERS: Answers = {
  argument: argumentOf,
  edge: edgeStories,
  tour: tourStory,
  file: (session) => guarded(fileOf(session)),
  check: (session) => guarded(checked(session)),

  *abandon() {
    abandoned++;
    return yield;
  },

  *state(session, at) {
    const state = yield* stateAt(session, at);
    return state && { directed: state.directed, edgeStates: state.edgeStates };
  },

  *finding({ search, recordings }) {
    const { cost } = search.summary();
    const visit = search.log.improvements.at(-1);
    if (visit === undefined || search.log.visits.columns.bestCost[visit] !== cost) return undefined;
    const step = yield* (yield* recordings.of(visit)).find((any) => {
      const found = any as SearchStep;
      return found.kind === 'tour-found' && found.cost === cost;
    });
    return { visit, step };
  },
};

export function answer(
  session: Session,
  name: keyof Answers,
  given: readonly unknown[],
): Work<unknown> {
  // The page's `askProof` has matched the arguments to the name.
  const work = ANSWERS[name] as (session: Session, ...given: unknown[]) => Work<unknown>;
  return work(session, ...given);
}
