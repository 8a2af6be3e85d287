import { expect, test } from 'vitest';
import { checkMessage } from '../../../src/practice/block-kit/check.js';
import { read } from '../../../src/practice/driver/controls.js';
import { dismiss } from '../../../src/slack/views/actions/general.js';
import { lines, section, textOfBlock } from '../../../src/slack/views/blocks.js';
import { alert, bold, dottedLine, quiet, textOfLine } from '../../../src/slack/views/line.js';
import { reply } from '../../../src/slack/views/reply.js';
import { toMessage } from '../../../src/slack/views/tag-controls.js';

const button = dismiss.button('Close', null);
const rowOf = (name) => dottedLine(bold(name), alert('⚠️ nuts'), false, quiet('ANNA-12345'));

test('a row beside a button is styled, and asks not to be folded', () => {
  expect(section(rowOf('Ana & <!here>'), button)).toMatchObject({
    expand: true,
    text: { verbatim: true, text: '*Ana &amp; &lt;!here&gt;* · ⚠️ `nuts` · _ANNA-12345_' },
  });
});

test.each([
  '*x*',
  'a_b_',
  '~Ana~',
  '`Bo`',
  '> Cy',
  'Di :tada:',
  '<!channel> @here',
  '&lt;',
  'a\nb',
])('the name %j is shown as typed, beside a button and in a list', (name) => {
  const row = rowOf(name);
  const { text } = section(row, button);
  expect(read(text)).toBe(textOfLine(row));
  if (name.includes(':')) expect(text).toMatchObject({ type: 'plain_text', emoji: false });
  expect(lines([row, '', row]).map(textOfBlock)).toEqual([`${read(text)}\n${read(text)}`]);
});

test('a message too long for Slack loses whole lines from its end, and says how many', () => {
  const list = (title) =>
    lines([bold(title), ...Array.from({ length: 80 }, (_, n) => rowOf(`${n}`.padEnd(70, 'x')))]);
  const blocks = [...list('Allergies'), ...list('Large parties'), ...list('Occasions')];
  expect(() => checkMessage({ blocks })).toThrow(/characters/);

  const message = toMessage(reply('Briefing', ...blocks));
  checkMessage(message);
  const [first, second, third] = message.blocks.map(textOfBlock);
  expect(first).toBe(textOfBlock(blocks[0]));
  const [, dropped] = /12345\nAnd (\d+) more lines/.exec(second);
  expect(second.match(/12345/g)).toHaveLength(80 - Number(dropped));
  expect(third).toBe('Occasions\nAnd 80 more lines, too many for one message.');
});
