import { randomUUID } from 'node:crypto';
import { sayCallUs } from '../../domain/online-rules.js';
import { Refusal } from '../../domain/refusal.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { PROMPT_TEXT_MS } from '../../domain/text.js';
import { tryParty, type WaitlistEntry } from '../../domain/waitlist.js';
import { sayWhen } from '../../domain/wording.js';
import type { Deps } from '../deps.js';
import type { ReadContext } from '../read-context.js';
import { loadDayState } from '../store/load-bookings.js';
import { loadEntry } from '../waitlist/load-entries.js';
import { findText } from './load-texts.js';
import { isOptedOut, optedOutRefusal } from './opt-outs.js';
import { requireTexts } from './require-texts.js';
import { queueText, writeTexts } from './store-texts.js';

/** Tells a waiting party that there is room. Presses within a few minutes of each other send one text. */
export async function textWaitingParty(deps: Deps, ctx: ReadContext, by: string, entryId: string) {
  const entry = await loadEntry(ctx, entryId);
  requireTexts(deps, ctx.restaurant);
  const { name, phone } = entry;
  if (entry.status !== 'waiting') {
    throw new Refusal('wrongStatus', `${name} is no longer waiting, so nothing was sent.`);
  }
  if (!phone) {
    throw new Refusal('guestUnreachable', `${name} left no phone number, so nothing was sent.`);
  }
  if (await isOptedOut(ctx.store, phone)) throw optedOutRefusal(name);
  // A host can see that a table is about to be free, but not that a later time has room.
  if (!entry.walkIn && tryParty(await loadDayState(ctx, entry.day), entry) instanceof Refusal) {
    const message = `There is no room for ${name} at that time now, so nothing was sent. They stay on the waitlist.`;
    throw new Refusal('full', message);
  }
  return writeTexts(deps, ctx, async (work) => {
    const about = { entryId, kind: 'waitlist' };
    const createdAt = { gt: new Date(work.now - PROMPT_TEXT_MS) };
    const earlier = await findText(work.store, { ...about, createdAt, status: { not: 'failed' } });
    const body = earlier?.body ?? sayRoom(ctx, entry);
    if (!earlier)
      await queueText(work, { ...about, key: randomUUID(), phone, body, consentBy: by });
    return { entry, body, isRepeat: !!earlier };
  });
}

function sayRoom({ restaurant, voice }: ViewContext, entry: WaitlistEntry): string {
  const news = entry.walkIn
    ? `Your table for ${entry.size} is ready. Please come to the host stand.`
    : `A place for ${entry.size} is free on ${sayWhen(entry, voice, 'short')}. It is not held: to take it, reply to this text or ${sayCallUs(restaurant)}.`;
  return `${restaurant.name}: ${news} Reply STOP to opt out.`;
}
