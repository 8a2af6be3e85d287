import { changeSettings, type SettingChanges } from '../../../booking/setup/change-settings.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import type { Modal } from '../../views/form.js';
import { replyToSetupChange } from '../inventory/make-change.js';
import { SETTINGS } from './settings/catalogue.js';
import { findSetting, readSetting, unquote } from './settings/read-setting.js';
import {
  allSettings,
  oneSetting,
  settingsModal,
  settingsSaved,
  shownValues,
} from './views/settings.js';

function save(request: SlackRequest, changes: SettingChanges, form?: Modal) {
  const change = changeSettings(request.deps, request.actor(), request.restaurant, changes);
  return replyToSetupChange(
    request,
    change,
    ({ restamped }) => settingsSaved(request, changes, restamped),
    form,
  );
}

export function setByPhrase(request: SlackRequest, text: string) {
  if (text === '') return request.reply(allSettings(request));
  const { entry, value } = findSetting(text);
  if (value === '') return request.reply(oneSetting(request, entry));
  return save(request, readSetting(entry, value, request.restaurant.settings));
}

export function showSettings(request: SlackRequest) {
  return request.showModal(settingsModal(shownValues(request.restaurant)), allSettings(request));
}

export function submitSettings(
  request: SlackRequest,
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
    const settings = { ...request.restaurant.settings, ...changes };
    Object.assign(changes, readSetting(entry, unquote(text), settings));
  }
  return save(request, changes, settingsModal(shown));
}
