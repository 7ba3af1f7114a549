/** What `import … from 'tourbound'` gives. api.d.ts declares it, and docs/library.md describes it. */
export { bound } from './bound';
export { readProblem } from './problems';
export { solve } from './solve';
export { verify } from './verify';
