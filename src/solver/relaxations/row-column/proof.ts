/** What has come off the rows and columns of Little's matrix is a set of potentials. */
import { ArcCertificate } from '../../proof/arc-certificates';
import type { CreateProver } from '../../proof/evidence';
import type { ReducedMatrix } from './steps';

export const createProver: CreateProver = ({ size }) => ({
  watches: true,
  reads: ({ kind }) => kind === 'lines-reduced',
  evidenceIn: (latest) =>
    latest.slice(-1).map(({ state }) => {
      const { offRows, offColumns } = state as ReducedMatrix;
      return { certificate: new ArcCertificate(size, offRows, offColumns) };
    }),
});
