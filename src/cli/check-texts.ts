import { z } from 'zod';
import { TWILIO_PATHS } from '../domain/twilio-signature.js';
import { callTwilio, TwilioError } from '../jobs/texts/call-twilio.js';
import { SetupError, type Config } from './config.js';
import { textSettings } from './text-settings.js';

const UNREACHABLE = "Twilio can't be reached, or is not taking requests. Try again in a minute.";
const numbersSchema = z.object({
  incoming_phone_numbers: z.array(z.object({ sms_url: z.string().nullable() })),
});

/** Reads the number's set-up, and sends no text. */
export async function checkTexts(config: Config): Promise<string | undefined> {
  const settings = textSettings(config);
  if (!settings) return undefined;
  const { from, countries, perDay } = settings;
  const resource = `IncomingPhoneNumbers.json?PhoneNumber=${encodeURIComponent(from)}`;
  const answer = await callTwilio(settings, resource).catch((error: unknown) => {
    if (!(error instanceof TwilioError) || error.fault !== 'account') return undefined;
    throw new SetupError(
      "Twilio refused the login. Copy TWILIO_ACCOUNT_SID and TWILIO_AUTH_TOKEN from Twilio's console.",
    );
  });
  if (!answer) throw new SetupError(UNREACHABLE);
  const number = numbersSchema.safeParse(answer.body).data?.incoming_phone_numbers[0];
  if (!number) {
    throw new SetupError(
      'TWILIO_FROM is not a number of this Twilio account. Set it to one that is.',
    );
  }
  const webhook = settings.publicUrl + TWILIO_PATHS.replies;
  if (number.sms_url?.split('#')[0] !== webhook) {
    throw new SetupError(
      `Guests' replies would not arrive. In Twilio's console, set the messaging webhook of ${from} to ${webhook} (HTTP POST).`,
    );
  }
  return `Twilio has ${from}, and sends its replies here. Each workspace may send ${perDay} texts a day, to ${countries.join(', ')}.`;
}
