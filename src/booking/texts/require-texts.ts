import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Deps } from '../deps.js';

export function requireTwilio({ outbox }: Deps): void {
  if (outbox.guestChannels.some(({ contact }) => contact === 'phone')) return;
  throw new Refusal(
    'textsOff',
    'Texts are not set up. Whoever runs Hoststand must set TWILIO_ACCOUNT_SID, TWILIO_AUTH_TOKEN and TWILIO_FROM.',
    { field: 'texts' },
  );
}

export function requireTexts(deps: Deps, { name, settings }: Restaurant): void {
  requireTwilio(deps);
  if (settings.texts) return;
  const message = `Texts are off at ${name}. A manager turns them on with "/restaurant set texts on".`;
  throw new Refusal('textsOff', message);
}
