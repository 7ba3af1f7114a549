/** What proofs need. It loads when the first is written or checked. */
export { checking } from '#checker/check';
export { readProof, writeProof } from '#formats/proof';
export { claimInWords } from '#formats/proof-claim';
export { prove } from '#solver/proof/prove';
