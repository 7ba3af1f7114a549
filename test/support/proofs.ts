import { check } from '#checker/check';
import { readProof, writeProof } from '#formats/proof';
import { solveWithProof } from '#solver/proof/prove';
import { complete } from '#solver/solve';

/** A run, its proof as read back from the file, and the checker's verdict on that. */
export async function proved(spec, now = () => performance.now()) {
  const { result, proving } = await solveWithProof(spec, { now });
  const text = writeProof(await complete(proving));
  const proof = readProof(text);
  return { result, text, proof, verdict: check(spec.problem, proof) };
}
