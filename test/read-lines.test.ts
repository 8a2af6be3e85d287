import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { readLines } from '../src/read-lines.js';

test('ends lines at LF, CRLF and CR alone, wherever the chunks are cut', async () => {
  const bytes = Buffer.from('a\u2028b\u2029é\r\n\nc\rd');
  for (let cut = 1; cut < bytes.length; cut++) {
    const input = Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)]);
    expect(await Readable.from(readLines(input)).toArray()).toEqual([
      'a\u2028b\u2029é',
      '',
      'c',
      'd',
    ]);
  }
});
