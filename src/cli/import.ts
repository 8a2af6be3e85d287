import { createReadStream } from 'node:fs';
import type { Deps } from '../booking/deps.js';
import { explainFailure } from '../booking/explain-failure.js';
import type { ReadContext } from '../booking/read-context.js';
import { importBookings, previewImport } from '../booking/transfer/import-bookings.js';
import { inRowOrder, type ImportRow, type OnProgress } from '../booking/transfer/import-row.js';
import { codeOf, messageOf } from '../db/database-error.js';
import { toClock, toWallTime } from '../domain/calendar.js';
import { Refusal } from '../domain/refusal.js';
import { count } from '../domain/wording.js';
import { readCapped } from '../files/import/limits.js';
import { readBookings } from '../files/import/read-bookings.js';
import {
  newIn,
  sayProblem,
  sayReading,
  sayReminders,
  sayTally,
} from '../files/import/say-import.js';
import { fileError } from './file-error.js';
import { IMPORT_USAGE, parseImportArgs, sayQuestion } from './import-options.js';
import { withRestaurant } from './with-restaurant.js';

type Request = ReturnType<typeof parseImportArgs>;

const PROGRESS_FROM_ROWS = 2000;
const print = (stream: NodeJS.WriteStream, lines: string[]) =>
  stream.write(lines.map((line) => `${line}\n`).join(''));

export async function runImport(args: string[]): Promise<number> {
  const request = parseImportArgs(args);
  const { values, files } = request;
  const [path] = files;
  if (values.help || path === undefined || files.length > 1) {
    (values.help ? process.stdout : process.stderr).write(IMPORT_USAGE);
    return values.help ? 0 : 2;
  }
  try {
    const bytes = await readFile(path);
    return await withRestaurant(values, (deps, ctx) => importFile(deps, ctx, bytes, request));
  } catch (error) {
    if (values.json && error instanceof Refusal) {
      const problems = [{ row: 1, code: error.code, message: error.message }];
      print(process.stdout, [JSON.stringify({ rows: [], problems })]);
    }
    throw error;
  }
}

async function readFile(path: string): Promise<Buffer> {
  try {
    return await readCapped(path === '-' ? process.stdin : createReadStream(path));
  } catch (error) {
    throw error instanceof Refusal ? error : fileError('read', path, codeOf(error));
  }
}

async function importFile(
  deps: Deps,
  ctx: ReadContext,
  bytes: Buffer,
  { values, choices }: Request,
) {
  const onProgress = showProgress();
  const reading = await readBookings(bytes, ctx, choices, onProgress);
  const { rows, questions, unknownStatuses } = reading;
  const stores = !values['dry-run'] && questions.length === 0 && rows.length > 0;
  const options = { addPlaces: values['add-places'], remind: values.remind, onProgress };
  const actor = { restaurantId: ctx.restaurant.id, by: 'import' };
  const { tally, ...outcome } = stores
    ? await importBookings(deps, actor, rows, options).catch(explain)
    : await previewImport(ctx, rows, options);
  const problems = inRowOrder(reading.problems, outcome.problems);

  const advice = [...sayReading(reading, tally), ...questions.map(sayQuestion)];
  if (unknownStatuses.length > 0) {
    advice.push(`Say what a status means like this: --status "${unknownStatuses[0]}=confirmed".`);
  }
  if (!choices.year && reading.settled.some(({ about }) => about === 'year')) {
    advice.push('If the years are wrong, give that of the first such date with --year.');
  }
  if (tally.wantPlace > 0) {
    advice.push(`--add-places would let in up to ${count(tally.wantPlace, 'more row')}.`);
  }
  if (tally.remindable > 0) {
    const offer = !stores && !values.remind ? ' Add --remind to send them.' : '';
    advice.push(sayReminders(tally, values.remind) + offer);
  }
  print(process.stderr, advice);
  if (values.json) {
    const asked = questions.map((one) => ({
      row: one.row ?? 1,
      question: one.about,
      message: sayQuestion(one),
    }));
    const result = {
      rows: rows.map(toJson),
      problems: [...asked, ...problems],
      notices: reading.notices,
    };
    print(process.stdout, [JSON.stringify(stores ? { ...result, tally } : result)]);
  } else {
    const bookings = count(newIn(tally), 'booking');
    const planned = questions.length > 0 ? '' : ` ${bookings} would be imported.`;
    print(process.stdout, [
      stores ? `Imported ${bookings}.` : `Nothing was stored.${planned}`,
      ...sayTally(tally, reading).map((line) => `  ${line}`),
      ...problems.map(sayProblem),
    ]);
  }
  return questions.length > 0 || rows.length === 0 ? 1 : 0;
}

function explain(error: unknown): never {
  if (!(error instanceof Refusal)) print(process.stderr, [messageOf(error)]);
  throw explainFailure(error, 'Run the import again: it adds only what is missing.');
}

function toJson({ name, size, day, minute, ...rest }: ImportRow) {
  const wall = toWallTime({ day, minute });
  return { name, size, date: wall.date, time: toClock(wall.minute), ...rest };
}

/** A line at each new stage, and then one a second. */
function showProgress(): OnProgress {
  let last = { stage: '', at: 0 };
  return (stage, done, total) => {
    const at = performance.now();
    if (total < PROGRESS_FROM_ROWS || (stage === last.stage && at - last.at < 1000)) return;
    last = { stage, at };
    print(process.stderr, [`${stage}: ${done} of ${total} rows`]);
  };
}
