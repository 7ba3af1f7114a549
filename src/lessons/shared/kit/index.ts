/** What a lesson's prose can use without importing it. */
export { Term } from '#views/glossary/term';
export { CostMatrix, Costs } from './costs';
export { OpenInWorkbench, Practise, Recap, Recipe, Sources } from './ending';
export { Figure, Picture } from './figure';
export { After, Proof } from './folds';
export { Moves } from './moves';
export { Numbers } from './numbers';
export { Lit, Part } from './part';
export { Choice, NumberQuestion, Option, PickQuestion } from './questions';
export { Caption, Done, Hint, Trap, Why } from './remarks';
export { RunFigure } from './run-figure';
export { Task } from './task';
export { Tex } from './tex';
export { WholeSearch } from './whole-search';
