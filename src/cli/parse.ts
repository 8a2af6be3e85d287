import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { isLocalDate, parseClock, toClock, type WallTime } from '../domain/calendar.js';
import { readPhrase } from '../language/read-phrase.js';
import type { Reading, ReadingContext } from '../language/reading.js';
import { readLines } from '../read-lines.js';

const USAGE =
  'Usage: hoststand parse [--now 2026-12-18T15:00] [--tz ZONE] [--locale en-US] < phrases.txt';
const DAY_START = 5 * 60;

function wallClock(instant: Date, timeZone: string | undefined): WallTime {
  let parts: Intl.DateTimeFormatPart[];
  try {
    const digits = {
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
    } as const;
    parts = new Intl.DateTimeFormat('en-US', {
      ...digits,
      hourCycle: 'h23',
      timeZone,
    }).formatToParts(instant);
  } catch {
    throw new Error(`--tz "${timeZone}" is not a time zone. Use a name such as Europe/Paris.`);
  }
  const part = (type: string) => parts.find((each) => each.type === type)?.value;
  return {
    date: `${part('year')}-${part('month')}-${part('day')}`,
    minute: Number(part('hour')) * 60 + Number(part('minute')),
  };
}

/** `--now` is the restaurant's wall clock, or an instant if it has an offset. */
function readNow(text: string | undefined, timeZone: string | undefined): WallTime {
  const current = wallClock(new Date(), timeZone);
  if (text === undefined) return current;
  const [, date = '', clock = '', offset] =
    /^(.{10})[T ](\d\d:\d\d)(?::[0-5]\d(?:\.\d+)?)?(Z|[+-][01]\d:[0-5]\d)?$/.exec(text) ?? [];
  const minute = parseClock(clock);
  if (!isLocalDate(date) || minute === undefined) {
    throw new Error(`--now "${text}" is not a date and time. Write it like 2026-12-18T15:00.`);
  }
  return offset ? wallClock(new Date(`${date}T${clock}${offset}`), timeZone) : { date, minute };
}

function readLocale(text: string): string {
  try {
    const [locale] = Intl.DateTimeFormat.supportedLocalesOf(text);
    if (locale) return locale;
  } catch {
    // A malformed tag and an unknown one get the same advice.
  }
  throw new Error(`--locale "${text}" is not a locale. Use a tag such as en-US or en-GB.`);
}

/** A reading as `hoststand parse` prints it. `notes` holds all that is said about the visit. */
export function toParsed(reading: Reading) {
  const { intent, name, size, date, time, phone, email, ask, problem } = reading;
  const notes = [reading.notes, reading.allergies, reading.occasion, reading.area].filter(Boolean);
  return {
    intent,
    name,
    size,
    date,
    time: time === undefined ? undefined : toClock(time),
    phone,
    email,
    notes: notes.join(', ') || undefined,
    ask,
    error: problem && `${problem.message} (code ${problem.code})`,
  };
}

function readOptions(args: string[]): ReadingContext | 'help' {
  const { values } = parseArgs({
    args,
    options: {
      now: { type: 'string' },
      tz: { type: 'string' },
      locale: { type: 'string', default: 'en-US' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return 'help';
  return {
    now: readNow(values.now, values.tz),
    locale: readLocale(values.locale),
    dayStart: DAY_START,
  };
}

/** Prints one line of JSON for each line of standard input, and gives the exit code. */
export async function runParse(args: string[]): Promise<number> {
  let context: ReadingContext | 'help';
  try {
    context = readOptions(args);
  } catch (error) {
    process.stderr.write(`${error instanceof Error ? error.message : String(error)}\n${USAGE}\n`);
    return 2;
  }
  if (context === 'help') {
    process.stdout.write(`${USAGE}\n`);
    return 0;
  }
  // A reader that has seen enough, such as `head`, closes the pipe. That is not a failure.
  const reader = { hasLeft: false };
  process.stdout.on('error', () => (reader.hasLeft = true));
  for await (const line of readLines(process.stdin)) {
    if (reader.hasLeft) break;
    const json = JSON.stringify(toParsed(readPhrase(line, context)));
    if (!process.stdout.write(`${json}\n`) && process.stdout.writable) {
      await once(process.stdout, 'drain').catch(() => undefined);
    }
  }
  return 0;
}
