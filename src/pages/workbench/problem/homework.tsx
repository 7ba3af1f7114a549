import type { ReactNode } from 'react';
import { toggleByHand } from '#store/by-hand-mode';
import { workbench } from '#store/workbench';
import { Dialog } from '#views/controls/dialog';
import { TypedProblem } from './typed-problem';

/** Takes a problem as it was set, and goes on to By hand. */
export default function Homework({ onClose }: { onClose: () => void }): ReactNode {
  const begin = (): void => {
    onClose();
    if (!workbench.getState().spec.byHand) void toggleByHand();
  };
  return (
    <Dialog title="Check my homework" width="40rem" onClose={onClose}>
      <p>
        Type or paste the problem. Then you make each step of the method yourself, and are told at
        once whether it is right.
      </p>
      <TypedProblem onRead={begin} />
    </Dialog>
  );
}
