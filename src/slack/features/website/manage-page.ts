import { openDesk } from '../../../booking/read-context.js';
import { changeSettings } from '../../../booking/setup/change-settings.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import type { Turn } from '../../transport/slack-request.js';
import { pageStanding } from './views/page.js';

export async function managePage(turn: Turn, text: string): Promise<void> {
  const verb = text.trim().toLowerCase();
  if (/^(|show|status|link)$/.test(verb)) return turn.reply(pageStanding(turn, turn.restaurant));
  const opens = /^(open|on|enable)$/.test(verb);
  if (!opens && !/^(close|closed|off|disable)$/.test(verb)) {
    const message =
      'Type "/restaurant page" for the address of the guests\' page, or add "open" or "close".';
    throw new Refusal('notUnderstood', message);
  }
  requireManager(turn.role);
  await changeSettings(turn.book, turn.actor(null), turn.restaurant, { page: opens });
  const { restaurant } = await openDesk(turn.book, turn.restaurant.id);
  await turn.reply(pageStanding(turn, restaurant));
}
