import { clientOf, storeOf, type Tx } from '../../db/client.js';
import { DAY_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import {
  limitReached,
  ONLINE_CONSENTERS,
  OPTED_OUT_CODE,
  type GuestText,
  type TextFault,
  type TextLimits,
} from '../../domain/text.js';
import { countryOfPhone } from '../../language/phone.js';
import type { BookEvent, Deps } from '../deps.js';
import { forgetNotice, recordNotice } from '../notices/notices.js';
import { loadContext, type ReadContext } from '../read-context.js';
import { findText, toGuestText } from './load-texts.js';
import { isOptedOut, optOutOfTexts } from './opt-outs.js';

export type NewText = Pick<GuestText, 'key' | 'kind' | 'phone' | 'body' | 'consentBy'> &
  Partial<Pick<GuestText, 'bookingId' | 'entryId'>>;

export interface TextWork extends ReadContext {
  db: Tx;
  events: BookEvent[];
}

/**
 * Changes texts, and queues the jobs that follow, in one transaction. It takes a lock of its own for
 * the workspace, so that limits hold exactly and no booking waits.
 */
export function writeTexts<T>(
  deps: Deps,
  ctx: ReadContext,
  change: (work: TextWork) => Promise<T>,
): Promise<T> {
  const { restaurant, now } = ctx;
  return clientOf(deps.store).$transaction(async (db) => {
    const lock = `texts:${restaurant.workspaceId}`;
    await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${lock}, 0))`;
    const events: BookEvent[] = [];
    const result = await change({ ...ctx, store: storeOf(db), db, events });
    const actor = { restaurantId: restaurant.id, by: 'system' };
    if (events.length > 0) await deps.outbox.enqueue(db, [{ restaurant, actor, now, events }]);
    return result;
  });
}

/** Undefined if its occasion has a text already. */
export async function addText(
  { db, restaurant, now }: TextWork,
  text: NewText,
  status: 'waiting' | 'received',
): Promise<GuestText | undefined> {
  const data = { ...text, status, restaurantId: restaurant.id, createdAt: new Date(now) };
  const [row] = await db.text.createManyAndReturn({ data, skipDuplicates: true });
  return row && toGuestText(row);
}

/** Stores a text that is to go at once, by night too. */
export async function queueText(work: TextWork, text: NewText): Promise<void> {
  const added = await addText(work, text, 'waiting');
  if (added) work.events.push({ type: 'text-queued', textId: added.id });
}

/**
 * Marks a waiting text as being sent, or as failed if it may not go. Only the caller that gets it
 * back may pass it to Twilio.
 */
async function claim(work: TextWork, limits: TextLimits, text: GuestText | undefined) {
  if (text?.status !== 'waiting') return undefined;
  const fault = await findFault(work, limits, text);
  if (fault) {
    await markFailed(work, text, fault);
    return undefined;
  }
  await work.db.text.update({ where: { id: text.id }, data: { status: 'sending' } });
  work.events.push({ type: 'text-sending', textId: text.id });
  return text;
}

export function claimQueued(deps: Deps, ctx: ReadContext, limits: TextLimits, id: string) {
  return writeTexts(deps, ctx, async (work) =>
    claim(work, limits, await findText(work.store, { id })),
  );
}

/** The letter's notice is stored with it, so that a crash after sending can't lead to a second. */
export function claimLetter(deps: Deps, ctx: ReadContext, limits: TextLimits, letter: NewText) {
  return writeTexts(deps, ctx, async (work) => {
    await recordNotice(work, letter.key);
    return claim(work, limits, await addText(work, letter, 'waiting'));
  });
}

/** For a letter that certainly did not go. The next try words it afresh. */
export function releaseLetter(deps: Deps, ctx: ReadContext, { id, key }: GuestText) {
  return writeTexts(deps, ctx, async (work) => {
    await work.db.text.deleteMany({ where: { id } });
    await forgetNotice(work, key);
  });
}

/** The same for a queued text, which keeps its words. */
export async function releaseQueued({ store }: Deps, { id }: GuestText): Promise<void> {
  await clientOf(store).text.updateMany({ where: { id }, data: { status: 'waiting' } });
}

async function findFault(work: TextWork, limits: TextLimits, text: GuestText) {
  if (await isOptedOut(work.store, text.phone)) return 'opted-out';
  if (!limits.countries.includes(countryOfPhone(text.phone) ?? '')) return 'country';
  const [sent] = await work.db.$queryRaw<Parameters<typeof limitReached>[2][]>`
    SELECT count(*)::int AS all, count(*) FILTER (WHERE phone = ${text.phone})::int AS "toNumber",
      count(*) FILTER (WHERE consent_by = ANY(${ONLINE_CONSENTERS}::text[]))::int AS online
    FROM texts JOIN restaurants r ON r.id = restaurant_id
    WHERE workspace_id = ${work.restaurant.workspaceId}
      AND texts.created_at > ${new Date(work.now - DAY_MINUTES * MINUTE_MS)}
      AND (status IN ('sending', 'sent', 'delivered') OR fault = 'undelivered')`;
  return sent && limitReached(limits, text, sent);
}

const NOT_FINAL = { in: ['waiting', 'sending', 'sent'] };

async function markFailed(work: TextWork, text: GuestText, fault: TextFault, errorCode?: number) {
  const hasOptedOut = errorCode === OPTED_OUT_CODE;
  const { count } = await work.db.text.updateMany({
    where: { id: text.id, status: NOT_FINAL },
    data: { status: 'failed', fault: hasOptedOut ? 'opted-out' : fault, errorCode },
  });
  if (count === 0) return;
  if (hasOptedOut) await optOutOfTexts(work.store, text.phone, work.now);
  work.events.push({ type: 'text-for-staff', textId: text.id });
}

export type TextOutcome =
  | { status: 'sent' | 'delivered' }
  | { status: 'failed'; fault: TextFault; errorCode?: number | undefined };

/** Outcomes come in any order and may repeat, so the first final one stands. */
export async function recordOutcome(deps: Deps, id: string, outcome: TextOutcome): Promise<void> {
  if (outcome.status !== 'failed') {
    await clientOf(deps.store).text.updateMany({ where: { id, status: NOT_FINAL }, data: outcome });
    return;
  }
  const text = await findText(deps.store, { id });
  if (!text) return;
  await writeTexts(deps, await loadContext(deps, text.restaurantId), (work) =>
    markFailed(work, text, outcome.fault, outcome.errorCode),
  );
}
