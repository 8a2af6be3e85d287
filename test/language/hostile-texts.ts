import fc from 'fast-check';
import { LIMITS } from '../../src/domain/limits.js';

const PIECES =
  `book cancel move change add table block close extra covers remove size parties every to
  from for at on of or and not under name is the a me my wife next last this in half past quarter
  people kids x top tonight tomorrow fri Sun May dec feb week month days year ago nye pm am noon
  midnight evening 0 1 4 7 12 24 30 99 730 1930 2027 9999999999 4.5 7:15 25:99 19h30 24th 3/4 2/30
  2026-12-24 0000-00-00 9999-12-31 17:00-22:00 T1 T1-T8 202-555-0143 +44 ( ) - + , . : ? " ' < > @ * &amp;
  a@b.co <!channel> <tel:1|2> ANNA-12345 Ana ana van 王伟 😀 note: constructor __proto__ nut allergy`.split(
    /\s+/,
  );

/** Seeded texts up to the length limit: each piece repeated, word salad, and arbitrary Unicode. */
export function hostileTexts(count) {
  const salad = (maxLength) =>
    fc
      .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', ' ', '')), {
        maxLength,
        size: 'max',
      })
      .map((pairs) => pairs.flat().join(''));
  const any = fc.oneof(
    { weight: 12, arbitrary: salad(9) },
    salad(400),
    fc.string({ unit: 'binary', maxLength: 200 }),
  );
  const repeated = PIECES.flatMap((piece) =>
    [piece, `${piece} `].map((unit) => unit.repeat(LIMITS.phrase)),
  );
  return [...repeated, ...fc.sample(any, { seed: 1, numRuns: count })].map((text) =>
    text.slice(0, LIMITS.phrase),
  );
}
