import type { SettingChanges } from '../../../../booking/setup/change-settings.js';
import { cleanText } from '../../../../domain/party-input.js';
import { Refusal } from '../../../../domain/refusal.js';
import type { Settings } from '../../../../domain/settings.js';
import { suggest } from '../../../../language/suggest.js';
import { clip } from '../../../views/blocks.js';
import { SETTINGS, type SettingDefinition } from './catalogue.js';

const MOST_NAME_WORDS = 3;

const squeeze = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

const settingNamed = (typed: string) =>
  SETTINGS.find(({ names }) => names.some((name) => squeeze(name) === squeeze(typed)));

export function unquote(text: string): string {
  return cleanText(text.replace(/\s+/g, ' ')).replace(/^["“]([^"“”]*)["”]$/, '$1');
}

/** Splits "day start to 4am" into the setting and its value. */
export function findSetting(text: string): { entry: SettingDefinition; value: string } {
  // A sign after the name is dropped. One in the value, as in "menu https://…", stays.
  const words = text
    .replace(/^([a-z _-]+?) ?[=:] ?/i, (whole, name: string) =>
      settingNamed(name) || !name.includes(' ') ? `${name} ` : whole,
    )
    .split(/\s+/);
  for (let length = MOST_NAME_WORDS; length > 0; length--) {
    const entry = settingNamed(words.slice(0, length).join(''));
    const value = words.slice(length).join(' ');
    if (entry) return { entry, value: unquote(value.replace(/^to /, '')) };
  }
  const [word = '', ...rest] = words;
  const names = SETTINGS.map((entry) => entry.names[0]);
  const meant = suggest(word, names);
  const hint = meant
    ? `Did you mean: /restaurant set ${clip([meant, ...rest].join(' '), 200)}`
    : `These are: ${names.join(', ')}.`;
  throw new Refusal('badSetting', `“${clip(word, 40)}” is not a setting. ${hint}`);
}

export function readSetting(
  entry: SettingDefinition,
  text: string,
  settings: Settings,
): SettingChanges {
  const value = entry.read(text, settings);
  if (value !== undefined) return { [entry.key]: value };
  const message = `“${clip(text, 40)}” won’t do for ${entry.names[0]}. ${entry.hint} For example: ${entry.example}`;
  throw new Refusal('badSetting', message, { field: entry.key });
}
