import { once } from 'node:events';
import { rename, rm, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { codeOf } from '../db/database-error.js';
import { isLocalDate } from '../domain/calendar.js';
import { Refusal } from '../domain/refusal.js';
import { count } from '../domain/wording.js';
import { bookingsCsv, guestsCsv } from '../files/export/write-csv.js';
import { explainWrite } from './file-error.js';
import { RESTAURANT_OPTIONS, RESTAURANT_USAGE, withRestaurant } from './with-restaurant.js';

const USAGE = `Usage: hoststand export [options]

Writes every booking to standard output, as CSV that Excel opens and "hoststand import" reads back.

  --from YYYY-MM-DD      The first service day
  --to YYYY-MM-DD        The last service day
  --guests               Guest profiles instead; with dates, those who have a booking then
  --out FILE             Write to a file
${RESTAURANT_USAGE}
`;

export async function runExport(args: string[]): Promise<number> {
  const options = {
    ...RESTAURANT_OPTIONS,
    from: { type: 'string' },
    to: { type: 'string' },
    guests: { type: 'boolean' },
    out: { type: 'string' },
  } as const;
  const { values } = parseArgs({ args, options });
  if (values.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  const { from, to, guests, out } = values;
  const bad = [from, to].find((date) => date !== undefined && !isLocalDate(date));
  if (bad !== undefined) {
    throw new Refusal('unreadableDate', `“${bad}” is not a date. Write it as YYYY-MM-DD.`);
  }
  if (from && to && from > to) throw new Refusal('badInput', '--from is after --to. Swap them.');

  return withRestaurant(values, async (_book, ctx) => {
    let records = 0;
    async function* texts() {
      for await (const chunk of (guests ? guestsCsv : bookingsCsv)(ctx, { from, to })) {
        records += chunk.records;
        yield chunk.text;
      }
    }
    await (out === undefined ? toStdout(texts()) : toFile(out, texts()));
    process.stderr.write(`Exported ${count(records, guests ? 'guest' : 'booking')}.\n`);
    return 0;
  });
}

async function toStdout(texts: AsyncIterable<string>): Promise<void> {
  try {
    for await (const text of texts) {
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    }
  } catch (error) {
    if (codeOf(error) !== 'EPIPE') throw error;
  }
}

/** Written beside its place and then moved, so that a failure leaves no file that looks whole. */
async function toFile(path: string, texts: AsyncIterable<string>): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, texts, { mode: 0o600 });
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw explainWrite(path, error);
  }
}
