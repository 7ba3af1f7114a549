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

/** That of Node 24. A later one may lack a flag, and would complain of it. */
const LATEST_TRIED = 13;

export function tuneCompiler(): void {
  if (parseInt(process.versions.v8) > LATEST_TRIED) return;
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
}
