import { expect, test } from 'vitest';
import { check } from '#checker/check';
import { readProof, writeProof } from '#formats/proof';
import { claimInWords } from '#formats/proof-claim';
import { MAX_BYTES } from '#problem/limits';
import { HELD_KARP_GAP } from '#problem/worked-examples';

/** Version 1, as docs/proofs.md shows it. It must go on holding. */
const TEXT = `{
"format": "tourbound-proof",
"version": 1,
"cities": 6,
"directed": false,
"given": {"with":[],"without":[]},
"claim": {"kind":"optimal","tour":[1,2,3,6,5,4]},
"cuts": [
[[1,2,3],[1,4],[2,5],[3,6]]
],
"steps": [
{"rule":"bound","denominator":2,"potentials":[-1,-1,-1,-1,-1,-1],"cuts":[[1,2]]}
]
}
`;

test('a proof of version 1 is read, holds, and is written as it was', () => {
  const proof = readProof(TEXT);
  expect(check(HELD_KARP_GAP, proof)).toEqual({ holds: true, cost: 4 });
  expect(writeProof(proof)).toBe(TEXT);
});

test.each([
  [TEXT.slice(0, 200), /cut short, or is not JSON/],
  ['[]', /not a proof/],
  [
    TEXT.replace('"version": 1', '"version": 2'),
    /version 2, and this release of Tourbound reads version 1/,
  ],
  [
    TEXT.replace('"denominator":2', '"denominator":2.5'),
    /"steps", item 1, "denominator" must be a whole number/,
  ],
  [TEXT.replace('"denominator":2', '"denominator":1e16'), /must be a whole number of at most/],
  [TEXT.replace('"denominator":2,', ''), /"denominator" is missing/],
  [TEXT.replace('"bound"', '"trust"'), /item 1, "rule" must be .*case, bound or end/],
  [TEXT.replace('"potentials"', '"weights"'), /"weights" is no field of the format/],
  [TEXT.replace('[[1,2]]}', '[[1,2,3]]}'), /one too many for a pair/],
  [TEXT.replace('"cities": 6', '"cities": 2001'), /"cities" must be from 0 to 2000/],
])('a damaged proof is refused with its cause (%#)', (text, cause) => {
  expect(() => readProof(text)).toThrow(cause);
});

test('an oversized proof is refused unread', () => {
  expect(() => readProof(' '.repeat(MAX_BYTES + 1))).toThrow(
    'The proof is more than the limit of 64 MB.',
  );
});

test('the claim is put in words, with its what-ifs and in the user’s units', () => {
  const problem = { ...HELD_KARP_GAP, scale: 10 };
  const none = { with: [], without: [] };
  const words = (claim, cost, given = none) => claimInWords(problem, { claim, given }, cost);
  expect(words({ kind: 'optimal' }, 207)).toBe(
    'No tour costs less than 20.7, and the proof’s tour costs exactly that.',
  );
  expect(words({ kind: 'at-least', bound: 200 }, 207)).toBe(
    'No tour costs less than 20. The proof’s tour costs 20.7.',
  );
  expect(
    words({ kind: 'no-tour' }, null, {
      with: [[1, 2]],
      without: [
        [2, 3],
        [4, 5],
      ],
    }),
  ).toBe('No tour that uses 1–2 and avoids 2–3 and 4–5 exists.');
});
