/**
 * V8's defaults suit a server, which runs for days. A run of seconds loses more to compiling than it
 * gains, and even waits at its exit for optimised code that it will never use.
 */
const FLAGS = [
  // Each function of HiGHS is checked when it is first called, and optimised only if it is very hot.
  '--wasm-lazy-validation',
  '--wasm-tiering-budget=100000000',
  '--max-inlined-bytecode-size-cumulative=150',
];

/**
 * Node 20 has no middle tier. Once the file is read, it would hand hundreds of lukewarm functions to
 * its dearest compiler, and the hot ones would wait behind them.
 */
const NODE_20 = {
  v8: 11,
  afterMilliseconds: 200,
  flags: ['--ticks-before-optimization=10', '--max-bytecode-size-for-early-opt=0'],
};

/** That of Node 24. A later one may lack a flag, and would complain of it. */
const LATEST_TRIED = 13;

export function tuneCompiler(): void {
  const v8 = parseInt(process.versions.v8);
  if (v8 <= LATEST_TRIED) setFlags(FLAGS);
  if (v8 === NODE_20.v8) setTimeout(setFlags, NODE_20.afterMilliseconds, NODE_20.flags).unref();
}

function setFlags(flags: readonly string[]): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '));
}
