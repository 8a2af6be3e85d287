import type { TextSettings } from '../jobs/texts/call-twilio.js';
import { countryOfPhone } from '../language/phone.js';
import { SetupError, type Config } from './config.js';

const DEFAULT_PER_DAY = 500;
const REMEDIES = {
  TWILIO_ACCOUNT_SID: "Copy it from Twilio's console.",
  TWILIO_AUTH_TOKEN: "Copy it from Twilio's console.",
  TWILIO_FROM: 'Give the Twilio number that texts come from.',
  PUBLIC_URL: "Twilio must reach this server, to bring guests' replies and opt-outs.",
};

/** Undefined with no Twilio settings at all. A stand-in for Twilio can also reach us at `ownUrl`. */
export function textSettings(config: Config, ownUrl?: string): TextSettings | undefined {
  if (!config.TWILIO_ACCOUNT_SID && !config.TWILIO_AUTH_TOKEN && !config.TWILIO_FROM) {
    return undefined;
  }
  const need = (name: keyof typeof REMEDIES, fallback?: string) => {
    const value = config[name] ?? fallback;
    if (!value) throw new SetupError(`${name} is missing, and texts need it. ${REMEDIES[name]}`);
    return value;
  };
  const account = {
    accountSid: need('TWILIO_ACCOUNT_SID'),
    authToken: need('TWILIO_AUTH_TOKEN'),
    from: need('TWILIO_FROM'),
    publicUrl: need('PUBLIC_URL', config.TWILIO_API_URL && ownUrl),
  };
  const home = countryOfPhone(account.from);
  if (!home) throw new SetupError('TWILIO_FROM is a number of no country. Check its country code.');
  return {
    ...account,
    apiUrl: config.TWILIO_API_URL ?? 'https://api.twilio.com',
    countries: config.TWILIO_COUNTRIES ?? [home],
    perDay: config.TWILIO_DAILY_LIMIT ?? DEFAULT_PER_DAY,
  };
}
