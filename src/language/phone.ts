import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';
import type { CountryCode, PhoneNumber } from 'libphonenumber-js';

const regions = new Map<string, CountryCode | undefined>();

function regionOf(locale: string): CountryCode | undefined {
  if (!regions.has(locale)) {
    const region = new Intl.Locale(locale).maximize().region ?? '';
    regions.set(locale, isSupportedCountry(region) ? region : undefined);
  }
  return regions.get(locale);
}

/** A number of a possible length. Whether its range is in use is not asked: such lists age. */
export function parsePhone(text: string, locale: string): PhoneNumber | undefined {
  const options = { defaultCountry: regionOf(locale), extract: false };
  const typed = text.trim().replace(/^\(\+/, '+(');
  const number = parsePhoneNumberFromString(typed, options);
  if (number?.isPossible()) return number;

  // Spreadsheets drop the plus of "+447700900123", and many people write it as 00.
  const abroad = /^(?:00[ -]?([1-9][\d ().-]{9,20})|([1-9]\d{10,14}))$/.exec(typed);
  const dialled = abroad ? parsePhoneNumberFromString(`+${abroad[1] ?? abroad[2]}`) : undefined;
  return dialled?.isPossible() ? dialled : undefined;
}

/** Such as `US`. Where a calling code is shared and the number's range is unknown, its main country. */
export function countryOfPhone(e164: string): string | undefined {
  const number = parsePhoneNumberFromString(e164);
  return number?.country ?? number?.getPossibleCountries()[0];
}

/** E.164, with the locale's country for a number that names none. */
export function normalisePhone(text: string, locale: string): string | undefined {
  return parsePhone(text, locale)?.number;
}
