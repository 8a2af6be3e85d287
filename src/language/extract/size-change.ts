import { rule, type Phrase } from '../scan/phrase.js';
import { COUNTED, NOT_A_COUNT } from './size.js';

const MORE = 'more|extra|additional|other';
const CHANGES = [
  rule(`n=#number|a|an ${MORE} ${COUNTED}`, (m) => ({ by: m.value('n') || 1 })),
  rule('n=#number more !#unknown|#everyday|#wish|#things|thing|time', (m) => ({
    by: m.value('n') || 1,
  })),
  rule(`n=#number ${COUNTED}? less|fewer ${COUNTED}?`, (m) => ({ by: -m.value('n') })),
  rule(`n=#number ${COUNTED} more`, (m) => ({ by: m.value('n') })),
  rule(`(add|adding) n=a|an|another ${COUNTED}`, () => ({ by: 1 })),
  rule(`(add|adding) another? n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({ by: m.value('n') })),
  rule(`(remove|drop|minus|subtract) n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({
    by: -m.value('n'),
  })),
  rule(`<!#number|#people|#adults +|plus n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({
    by: m.value('n'),
  })),
  rule(`<!#number - +n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({ by: -m.value('n') })),
];

/** For a booking that exists: "add 2 people", "one less". */
export function extractSizeChange(phrase: Phrase): number | undefined {
  return phrase.extract('size', CHANGES)[0]?.by;
}
