import { rangesOf } from '../inventory.js';
import { Refusal } from '../refusal.js';
import type { Restaurant } from '../restaurant.js';
import { settingsSchema, type Settings } from '../settings.js';
import { sayTime, type Voice } from '../wording.js';
import { straddlesDayStart } from './check-range.js';
import { sayDays, sayHours } from './say-setup.js';

export function checkSettings(restaurant: Restaurant, changes: Partial<Settings>, voice: Voice) {
  const settings = settingsSchema.parse({ ...restaurant.settings, ...changes });
  const { dayStart } = settings;
  const split = rangesOf(restaurant)
    .filter(({ dates }) => dates.length === 0 || dates.some((date) => date >= voice.today))
    .find((range) => straddlesDayStart(range, dayStart));
  if (!split || dayStart === restaurant.settings.dayStart) return settings;
  const message = `A day that starts at ${sayTime(dayStart, voice)} would cut through the range from ${sayHours(split, voice)} ${sayDays(split, voice)}. Pick a time outside it, or edit that range first.`;
  throw new Refusal('badSetting', message, { field: 'dayStart' });
}

export function requestsGoUnseen({ settings, feedChannelId }: Restaurant): boolean {
  return settings.page && !settings.autoConfirm && feedChannelId === null;
}

/** Requests are answered in the feed, so without one they would all lapse. */
export function checkRequestsSeen(before: Restaurant, after: Restaurant): void {
  if (!requestsGoUnseen(after) || requestsGoUnseen(before)) return;
  const mend = before.feedChannelId
    ? 'Close the page with "/restaurant set page off"'
    : 'Type "/restaurant feed" in the channel that should get them';
  const message = `Nobody would see requests from the guest page. ${mend}, or confirm them all with "/restaurant set auto-confirm on".`;
  throw new Refusal('badSetting', message, { field: 'page' });
}
