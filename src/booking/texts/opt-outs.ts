import { createHash } from 'node:crypto';
import { clientOf, type Store } from '../../db/client.js';
import { Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/zone.js';

const hashOf = (phone: string) => createHash('sha256').update(phone).digest('hex');

export async function optOutOfTexts(store: Store, phone: string, now: Instant): Promise<void> {
  const data = { phoneHash: hashOf(phone), createdAt: new Date(now) };
  await clientOf(store).textOptOut.createMany({ data, skipDuplicates: true });
}

/** Only the guest's own START may call for this. */
export async function optInToTexts(store: Store, phone: string): Promise<void> {
  await clientOf(store).textOptOut.deleteMany({ where: { phoneHash: hashOf(phone) } });
}

/** For the practice room's Reset. */
export async function forgetAllOptOuts(store: Store): Promise<void> {
  await clientOf(store).textOptOut.deleteMany();
}

/** Those of these numbers that may not be texted. */
export async function findOptedOut(store: Store, phones: string[]): Promise<Set<string>> {
  const rows = await clientOf(store).textOptOut.findMany({
    where: { phoneHash: { in: phones.map(hashOf) } },
  });
  const hashes = new Set(rows.map(({ phoneHash }) => phoneHash));
  return new Set(phones.filter((phone) => hashes.has(hashOf(phone))));
}

export async function isOptedOut(store: Store, phone: string): Promise<boolean> {
  return (await findOptedOut(store, [phone])).has(phone);
}

export function optedOutRefusal(name: string): Refusal {
  const message = `${name} has opted out of texts, so nothing was sent. Call them instead. Only they can undo it, by texting START.`;
  return new Refusal('optedOut', message);
}
