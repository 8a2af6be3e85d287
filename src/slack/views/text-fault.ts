import { MOST_TEXTS_TO_NUMBER, type GuestText, type TextFault } from '../../domain/text.js';

const CAUSES: Record<TextFault, string> = {
  'opted-out': 'they have opted out of texts',
  country: 'their number is in a country that is not in TWILIO_COUNTRIES',
  'number-limit': `their number has had ${MOST_TEXTS_TO_NUMBER} texts in a day`,
  'daily-limit': 'the daily limit on texts is reached',
  'online-limit': 'the daily limit on texts for online bookings is reached',
  refused: 'Twilio refused the number, which may be wrong or a landline',
  undelivered: 'it could not be delivered',
  account: 'Twilio refused our account or our number',
  unavailable: 'Twilio could not be reached',
};

export function sayTextFault({ fault, errorCode }: Partial<GuestText>): string {
  return `${CAUSES[fault ?? 'undelivered']}${errorCode ? ` (Twilio error ${errorCode})` : ''}`;
}
