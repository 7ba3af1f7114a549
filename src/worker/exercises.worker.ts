import { expose } from 'comlink';
import { exerciseOf, variantsOf } from '#exercises/make';

const api = { exerciseOf, variantsOf };
export type ExercisesApi = typeof api;

expose(api);
