import { changeSettings, type SettingChanges } from '../../../booking/setup/change-settings.js';
import type { FormValues } from '../../transport/form-values.js';
import type { Modal } from '../../views/form.js';
import type { Turn } from '../../transport/slack-request.js';
import { makeChange } from '../inventory/make-change.js';
import { SETTINGS } from './settings/catalogue.js';
import { findSetting, readSetting, unquote } from './settings/read-setting.js';
import {
  allSettings,
  oneSetting,
  settingsModal,
  settingsSaved,
  shownValues,
} from './views/settings.js';

function save(turn: Turn, changes: SettingChanges, form?: Modal) {
  const change = changeSettings(turn.book, turn.actor(), turn.restaurant, changes);
  return makeChange(turn, change, ({ restamped }) => settingsSaved(turn, changes, restamped), form);
}

export function setByPhrase(turn: Turn, text: string) {
  if (text === '') return turn.reply(allSettings(turn));
  const { entry, value } = findSetting(text);
  if (value === '') return turn.reply(oneSetting(turn, entry));
  return save(turn, readSetting(entry, value, turn.restaurant.settings));
}

export function showSettings(turn: Turn) {
  return turn.showModal(settingsModal(shownValues(turn.restaurant)), allSettings(turn));
}

export function submitSettings(
  turn: Turn,
  values: FormValues,
  { shown }: { shown: Record<string, string> },
) {
  const changes: SettingChanges = {};
  // A phone number is read by the locale that is being saved with it.
  for (const entry of SETTINGS.toSorted(
    (a, b) => Number(a.key === 'phone') - Number(b.key === 'phone'),
  )) {
    const text = values.text(entry.key) ?? '';
    if (!values.has(entry.key) || text === shown[entry.key]) continue;
    const settings = { ...turn.restaurant.settings, ...changes };
    Object.assign(changes, readSetting(entry, unquote(text), settings));
  }
  return save(turn, changes, settingsModal(shown));
}
