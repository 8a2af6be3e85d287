import type {
  AdjustedDays,
  AdjustedEffect,
  AdjustedHours,
  AdjustedScope,
} from '../../../domain/adjustment.js';
import { GRID_MINUTES } from '../../../domain/calendar.js';
import { tablesBy } from '../../../domain/setup/change-tables.js';
import { adjusting, type InventoryStep } from '../../../domain/setup/inventory-change.js';
import { readTableNames } from '../../../language/read-table-names.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions } from '../../views/blocks.js';
import { outOfDate } from '../../views/pack.js';
import { say } from '../../views/reply.js';
import { openAdjustmentForm } from './actions.js';
import { makeChange } from './make-change.js';
import { datesIn, filledRows, hoursIn, onField, placesIn } from './read-form.js';
import { adjustmentModal, isFormEffect, type AdjustmentDraft } from './views/adjustment-form.js';

/** Opens the form with what is known already. */
export function showAdjustmentForm(request: SlackRequest, draft: AdjustmentDraft = {}) {
  const button = openAdjustmentForm.button('Open the form', draft, { style: 'primary' });
  return request.showModal(
    adjustmentModal(request, draft),
    say('That takes a form.', actions(button)),
  );
}

export function formAsChosen(request: SlackRequest, values: FormValues, draft: AdjustmentDraft) {
  const [effect, days, hours, scope] = ['effect', 'days', 'hours', 'scope'].map((id) =>
    values.text(id),
  );
  return adjustmentModal(request, draft, { effect, days, hours, scope });
}

/** The name in a choice such as `service:lunch`. */
function nameIn(values: FormValues, field: string, kind: string): string | undefined {
  const choice = values.text(field);
  return choice?.startsWith(`${kind}:`) ? choice.slice(kind.length + 1) : undefined;
}

function daysIn(
  request: SlackRequest,
  values: FormValues,
  { days }: AdjustmentDraft,
): AdjustedDays {
  const kind = values.text('days');
  if (kind === 'dates')
    return { kind, dates: datesIn(request, values, days?.kind === 'dates' ? days.dates : []) };
  const [first = '', last] = [values.text('first'), values.text('last')];
  const weekdays = values.list('weekdays').map(Number);
  if (kind === 'yearly')
    return { kind, first: first.slice(5), last: (last ?? first).slice(5), weekdays };
  return { kind: 'span', first, last: last ?? null, weekdays };
}

function adjustedHoursIn(values: FormValues): AdjustedHours {
  const name = nameIn(values, 'hours', 'service');
  if (name) return { kind: 'service', name };
  return values.text('hours') === 'all' ? { kind: 'all' } : { kind: 'between', ...hoursIn(values) };
}

function scopeIn({ restaurant }: SlackRequest, values: FormValues): AdjustedScope {
  const [kind, area] = [values.text('scope'), nameIn(values, 'scope', 'area')];
  if (area) return { kind: 'area', area };
  if (kind === 'sizes')
    return { kind, least: values.number('least') ?? 0, most: values.number('most') ?? null };
  if (kind !== 'tables') return { kind: kind === 'online' ? kind : 'everything' };
  try {
    const tables = tablesBy(restaurant.tables, {
      names: readTableNames(values.text('tables') ?? ''),
    });
    return { kind, tableIds: tables.map(({ id }) => id) };
  } catch (error) {
    return onField(error, () => 'tables');
  }
}

function effectIn(values: FormValues): AdjustedEffect {
  const kind = values.text('effect');
  if (!isFormEffect(kind)) throw outOfDate();
  const amount = values.number('amount');
  switch (kind) {
    case 'set-parties':
      return { kind, parties: amount ?? -1 };
    case 'shift-parties':
      return { kind, by: amount ?? 0 };
    case 'cap-covers':
      return { kind, covers: amount ?? null };
    case 'name-service':
      return { kind, name: values.text('name') ?? '' };
    case 'add-hours':
    case 'replace-hours': {
      const places = filledRows(values).map((row) => placesIn(values, row));
      const hours = { every: values.number('every') ?? GRID_MINUTES, places };
      return kind === 'add-hours'
        ? { kind, ...hours }
        : { kind, ...hours, service: nameIn(values, 'service', 'service') };
    }
    default:
      return { kind };
  }
}

export async function submitAdjustment(
  request: SlackRequest,
  values: FormValues,
  draft: AdjustmentDraft,
) {
  const effect = effectIn(values);
  const added = adjusting({
    days: daysIn(request, values, draft),
    hours: adjustedHoursIn(values),
    scope: scopeIn(request, values),
    effect,
    reason: values.text('reason'),
  });
  const replaced: InventoryStep[] = draft.id ? [{ kind: 'remove-adjustment', id: draft.id }] : [];
  // Some faults belong to a field that this form shows under another name.
  const standIns: Record<string, string> = { dates: 'last', service: 'hours' };
  await makeChange(request, [...replaced, added], formAsChosen(request, values, draft)).catch(
    (error: unknown) =>
      onField(error, (field) => (values.has(field) ? field : (standIns[field] ?? field))),
  );
}
