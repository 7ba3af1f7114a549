/** Lets another part of the page open the problem bar's file chooser or its box for typing. */
import { createStore } from 'zustand/vanilla';

type Way = 'file' | 'homework';

const asked = createStore<{ way?: Way }>(() => ({}));

export function askForProblem(way: Way): void {
  asked.setState({ way });
}

export const onAskedForProblem = asked.subscribe;
