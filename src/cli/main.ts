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

// Not a top-level await: the solver's chunks import this one, and would wait for it for ever.
addExerciseCommand(createProgram(new URL('../site/', import.meta.url)))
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
