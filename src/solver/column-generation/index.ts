import type { CreateRelaxation } from '../search/relaxation';

export const createRelaxation: CreateRelaxation = () => {
  throw new Error('Not built yet.');
};
