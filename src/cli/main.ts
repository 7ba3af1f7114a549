#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '#problem/input-error';
import { tuneCompiler } from './compiler';
import { addExerciseCommand } from './exercise';
import { createProgram } from './program';

const BAD_INPUT = 2;

tuneCompiler();

// A reader such as `head` may close the pipe before we have finished.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

/** Left to itself, Node first waits for its compiler and frees its heap. */
function exitOnceWritten(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

// Not a top-level await: the solver's chunks import this one, and would wait for it for ever.
addExerciseCommand(createProgram(new URL('../site/', import.meta.url)))
  .hook('postAction', (program, command) => {
    // Only the server, which is the program's own action, has more to do.
    if (command !== program) exitOnceWritten();
  })
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    } else if (error instanceof InputError) {
      process.stderr.write(`error: ${error.message}\n`);
      process.exitCode = BAD_INPUT;
    } else {
      throw error;
    }
  });
