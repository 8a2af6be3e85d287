import { loadContext } from '../../../booking/read-context.js';
import { changeSettings } from '../../../booking/setup/change-settings.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { pageStanding } from './views/page.js';

export async function managePage(request: SlackRequest, text: string): Promise<void> {
  const verb = text.trim().toLowerCase();
  if (/^(|show|status|link)$/.test(verb))
    return request.reply(pageStanding(request, request.restaurant));
  const opens = /^(open|on|enable)$/.test(verb);
  if (!opens && !/^(close|closed|off|disable)$/.test(verb)) {
    const message =
      'Type "/restaurant page" for the address of the guests\' page, or add "open" or "close".';
    throw new Refusal('notUnderstood', message);
  }
  requireManager(request.role);
  await changeSettings(request.deps, request.actor(null), request.restaurant, { page: opens });
  const { restaurant } = await loadContext(request.deps, request.restaurant.id);
  await request.reply(pageStanding(request, restaurant));
}
