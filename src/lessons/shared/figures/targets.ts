import type { Target } from '#worker/protocol';

export const END_OF_ROOT: Target = { node: 0, at: 'end' };
