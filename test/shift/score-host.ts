// Scores what hosts type by what happens to the book. docs/parser.md describes the cases.
import { readFileSync } from 'node:fs';
import { toClock, toWallTime } from '../../src/domain/calendar.js';

const TODAY = '2027-03-03';
const SAVED = ['guests', 'bookings', 'history_entries'];
const EMPTIED = ['bookings', 'guests', 'conversations', 'request_keys', 'waitlist_entries'];
const matches = (pattern, text) => new RegExp(pattern, 'is').test(text ?? '');

/** Types book.txt into a workspace, and gives a function that scores one case from that book. */
export async function hostScorer({ manager, host, prisma, database, setTime }) {
  for (const line of readFileSync(new URL('book.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n')) {
    if (line.startsWith('#')) setTime(line.slice(2));
    else if (/code \d{3}/.test((await manager.command(line)).text))
      throw new Error(`Refused: ${line}`);
  }
  await database.pool.query(
    SAVED.map((name) => `CREATE TABLE saved_${name} AS TABLE ${name}`).join(';'),
  );
  const reset = [
    ...EMPTIED.map((name) => `DELETE FROM ${name}`),
    ...SAVED.map((name) => `INSERT INTO ${name} TABLE saved_${name}`),
  ].join(';');
  const readBook = async () =>
    (await prisma.booking.findMany({ include: { guest: true } })).map((row) => {
      const { date, minute } = toWallTime({
        day: row.day.toISOString().slice(0, 10),
        minute: row.minute,
      });
      const notes = [row.notes, row.occasion, row.areaWish].join(' ');
      return { ...row, date, time: toClock(minute), notes, allergies: row.guest?.allergies };
    });
  const before = await readBook();

  return async function score({ say, want, reply = [], not = [], then: later }) {
    await database.pool.query(reset);
    let last;
    for (const line of say) {
      last = await host.command(`/reserve ${line}`);
      if (host.modal) await host.closeModal();
    }
    const holds = async (text) => {
      const { unwanted, isComplete } = compare(before, await readBook(), want);
      if (unwanted || !isComplete || !reply.every((one) => matches(one, text))) return false;
      return !later || matches(later.has, (await host.command(`/reserve ${later.say}`)).text);
    };
    const verdict = (name) => ({ verdict: name, text: last.text });
    if (
      compare(before, await readBook(), want).unwanted ||
      not.some((one) => matches(one, last.text))
    )
      return verdict('wrong');
    if (await holds(last.text)) return verdict('right');
    if (last.buttons.length === 0) return verdict('missed');
    const pressed = await host.press(last, last.buttons[0]).catch(() => undefined);
    if (host.modal) await host.closeModal();
    return verdict(pressed && (await holds(pressed.text)) ? 'one press' : 'missed');
  };
}

const FIELDS = ['name', 'size', 'date', 'time', 'status'];

function compare(before, after, want) {
  const wantedFor = (booking) => {
    const old = before.find(({ id }) => id === booking.id);
    if (!old) return want.find((one) => one.new && matches(one.new, booking.name));
    const hasTwo = before.filter(({ name }) => name === old.name).length > 1;
    return want.find((one) => one.who === old.name && (!hasTwo || (one.on ?? TODAY) === old.date));
  };
  let unwanted = false;
  const met = new Set();
  for (const booking of after) {
    const old = before.find(({ id }) => id === booking.id);
    if (!old && booking.status === 'cancelled') continue;
    const change = wantedFor(booking);
    const goal = {
      ...(old ?? { name: booking.name, date: TODAY, status: booking.status }),
      ...change,
    };
    goal.status = goal.status.replace('_', '-');
    const differing = FIELDS.filter(
      (field) => String(booking[field]).toLowerCase() !== String(goal[field]).toLowerCase(),
    );
    // A change that is only part made is a miss. A value that nobody asked for is wrong.
    if (
      old
        ? differing.some((field) => booking[field] !== old[field])
        : !change || differing.length > 0 || met.has(change)
    )
      unwanted = true;
    const hasDetails = ['notes', 'allergies'].every(
      (field) => !change?.[field] || matches(change[field], booking[field]),
    );
    if (change && differing.length === 0 && hasDetails) met.add(change);
  }
  return { unwanted, isComplete: met.size === want.length };
}
