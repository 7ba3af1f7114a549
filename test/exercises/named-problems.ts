import { textDigest } from '#problem/digest';

/** A problem with all that is given beside its costs, as four letters. */
export function fingerprint({ spec: { problem, settings } }) {
  const { specialCity, upperBound, startMultipliers, alpha } = settings;
  const given = [[...problem.costs], specialCity, upperBound, startMultipliers, alpha];
  return textDigest(JSON.stringify(given)).slice(-4);
}
