import type { Readable } from 'node:stream';

/**
 * The lines of a UTF-8 stream, ended by LF, CRLF or CR. From Node 24 `readline` also ends a line at
 * U+2028 and U+2029, which a guest's note may hold and JSON does not escape.
 */
export async function* readLines(input: Readable): AsyncGenerator<string> {
  let unfinished = '';
  let endedInReturn = false;
  for await (const chunk of input.setEncoding('utf8')) {
    const text = String(chunk);
    const [first = '', ...rest] = (endedInReturn ? text.replace(/^\n/, '') : text).split(
      /\r\n?|\n/,
    );
    endedInReturn = text.endsWith('\r');
    unfinished += first;
    for (const line of rest) {
      yield unfinished;
      unfinished = line;
    }
  }
  if (unfinished) yield unfinished;
}
