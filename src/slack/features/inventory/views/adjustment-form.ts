import type {
  AdjustedDays,
  AdjustedEffect,
  AdjustedScope,
  NewAdjustment,
} from '../../../../domain/adjustment.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { areasOf, EFFECT_SCOPES, serviceNames } from '../../../../domain/setup/check-adjustment.js';
import { capitalise } from '../../../../domain/setup/say-adjustment.js';
import { writeDates } from '../../../../domain/setup/say-setup.js';
import { option } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { dateInput, numberInput, selectInput, textInput } from '../../../views/inputs.js';
import { adjustmentForm, redrawAdjustmentForm } from '../actions.js';
import {
  everyInput,
  quarterHourInput,
  SIZE_ROWS,
  sizeInputs,
  weekdaysInput,
} from './inventory-inputs.js';

/** What the form starts with. With an `id`, it takes that adjustment's place. */
export type AdjustmentDraft = Partial<NewAdjustment> & { id?: string };

/** The four menus that decide which other fields the form has. */
export type AdjustmentMenus = Partial<Record<'effect' | 'days' | 'hours' | 'scope', string>>;

const EFFECT_LABELS = {
  close: 'Close',
  pause: 'Pause new bookings',
  open: 'Open again',
  resume: 'Resume bookings',
  'add-hours': 'Add hours',
  'replace-hours': 'Replace the hours',
  'set-parties': 'Set the parties per seating',
  'shift-parties': 'Take more or fewer parties',
  'cap-covers': 'Cap the covers per slot',
  'name-service': 'Name a service',
} satisfies Partial<Record<AdjustedEffect['kind'], string>>;
export type FormEffect = keyof typeof EFFECT_LABELS;

export const isFormEffect = (kind = ''): kind is FormEffect => Object.hasOwn(EFFECT_LABELS, kind);

const DAYS_LABELS = {
  dates: 'On dates',
  span: 'Every week, or for a season',
  yearly: 'Every year',
};
/** Slack's menus take 100 options. */
const MOST_NAMED = 90;

/**
 * A menu that redraws the form. Slack keeps a choice for as long as a field's id stays the same, so
 * a menu whose options change carries their number in its id.
 */
function menu(
  id: string,
  label: string,
  choices: [value: string, label: string][],
  wanted?: string,
) {
  const chosen = (choices.find(([value]) => value === wanted) ?? choices[0])?.[0] ?? '';
  const field = { id: `${id}:${choices.length}`, label, onChange: redrawAdjustmentForm };
  const options = choices.map(([value, words]) => option(words, value));
  return { chosen, block: choices.length > 1 && selectInput(field, options, chosen) };
}

function daysInputs({ voice }: ViewContext, kind: string, days?: AdjustedDays) {
  if (kind === 'dates') {
    const field = { id: 'dates', label: 'Dates', hint: 'Like tomorrow, or Dec 24-26, Dec 31.' };
    return [textInput(field, days?.kind === 'dates' ? writeDates(days.dates) : '')];
  }
  const span = days?.kind === 'dates' ? undefined : days;
  // Only the day and month of a yearly date count. 2028 has a 29 February.
  const toDate = (date?: string | null) =>
    date?.length === 5
      ? `${date === '02-29' ? 2028 : voice.today.slice(0, 4)}-${date}`
      : (date ?? undefined);
  const hint =
    kind === 'span'
      ? 'Leave it empty to go on until you remove it.'
      : 'Leave it empty for one day a year.';
  return [
    dateInput({ id: 'first', label: 'First day' }, toDate(span?.first) ?? voice.today),
    dateInput({ id: 'last', label: 'Last day', hint, optional: true }, toDate(span?.last)),
    weekdaysInput(span?.weekdays),
  ];
}

function scopeChoices(
  { restaurant }: ViewContext,
  effect: FormEffect,
  asked?: AdjustedScope,
): [string, string][] {
  const areas = new Set([...(asked?.kind === 'area' ? [asked.area] : []), ...areasOf(restaurant)]);
  const choices: Record<AdjustedScope['kind'], [string, string][]> = {
    everything: [['everything', 'Everything']],
    sizes: [['sizes', 'Some party sizes']],
    online: [['online', 'Online guests only']],
    area: [...areas].slice(0, MOST_NAMED).map((area) => [`area:${area}`, capitalise(area)]),
    tables: restaurant.tables.length > 0 ? [['tables', 'Some tables']] : [],
  };
  return [...choices.everything, ...(EFFECT_SCOPES[effect] ?? []).flatMap((kind) => choices[kind])];
}

function scopeInputs({ restaurant }: ViewContext, kind: string, scope?: AdjustedScope) {
  if (kind === 'tables') {
    const names =
      scope?.kind === 'tables' ? scope.tableIds.map((id) => restaurant.tableNames[id]) : [];
    return [
      textInput({ id: 'tables', label: 'Tables', hint: 'Like P1-P3, Bar.' }, names.join(', ')),
    ];
  }
  if (kind !== 'sizes') return [];
  const sizes = scope?.kind === 'sizes' ? scope : undefined;
  return [
    numberInput({ id: 'least', label: 'Parties of at least' }, sizes?.least),
    numberInput(
      {
        id: 'most',
        label: 'And at most',
        hint: 'Leave it empty for all larger parties.',
        optional: true,
      },
      sizes?.most,
    ),
  ];
}

function effectInputs(services: [string, string][], kind: FormEffect, given?: AdjustedEffect) {
  const effect = given?.kind === kind ? given : undefined;
  const amount = (label: string, hint: string, initial?: number | null, optional = false) => [
    numberInput({ id: `amount:${kind}`, label, hint, optional }, initial),
  ];
  switch (kind) {
    case 'set-parties':
      return amount(
        'Parties per seating',
        'In all, of the sizes chosen.',
        effect && 'parties' in effect ? effect.parties : null,
      );
    case 'shift-parties':
      return amount(
        'More parties per seating',
        'Like 2, or -1 for one fewer.',
        effect && 'by' in effect ? effect.by : null,
      );
    case 'cap-covers':
      return amount(
        'Covers per slot',
        'Leave it empty for no cap.',
        effect && 'covers' in effect ? effect.covers : null,
        true,
      );
    case 'name-service':
      return [
        textInput(
          { id: 'name', label: 'Name', hint: 'Like brunch.' },
          effect && 'name' in effect ? effect.name : '',
        ),
      ];
    case 'add-hours':
    case 'replace-hours': {
      const hours = given && 'places' in given ? given : undefined;
      const hint = 'Leave it empty for the places of the nearest usual hours.';
      const replaced = [['all', 'The whole day'], ...services].map(([value = '', label = '']) =>
        option(label, value),
      );
      return [
        kind === 'replace-hours' &&
          selectInput(
            { id: 'service', label: 'In place of' },
            replaced,
            hours && 'service' in hours && hours.service ? `service:${hours.service}` : 'all',
          ),
        everyInput(hours?.every),
        ...SIZE_ROWS.slice(0, Math.max(1, hours?.places.length ?? 1)).flatMap((row, index) =>
          sizeInputs(row, { optional: true, hint: row ? undefined : hint }, hours?.places[index]),
        ),
      ];
    }
    default:
      return [];
  }
}

export function adjustmentModal(
  ctx: ViewContext,
  draft: AdjustmentDraft,
  menus: AdjustmentMenus = {},
): Modal {
  const { days, hours, scope } = draft;
  const wanted = menus.effect ?? draft.effect?.kind;
  const effect = isFormEffect(wanted) ? wanted : 'close';
  const names = new Set([...serviceNames(ctx), ...(hours?.kind === 'service' ? [hours.name] : [])]);
  const services = [...names]
    .slice(0, MOST_NAMED)
    .map((name): [string, string] => [`service:${name}`, capitalise(name)]);
  const between: [string, string] = ['between', 'Between two times'];
  const needsTimes = ['add-hours', 'replace-hours', 'name-service'].includes(effect);

  const daysMenu = menu('days', 'Days', Object.entries(DAYS_LABELS), menus.days ?? days?.kind);
  const hoursMenu = menu(
    'hours',
    'Hours',
    needsTimes ? [between] : [['all', 'All day'], ...services, between],
    menus.hours ?? (hours?.kind === 'service' ? `service:${hours.name}` : hours?.kind),
  );
  const scopeMenu = menu(
    'scope',
    'For',
    scopeChoices(ctx, effect, scope),
    menus.scope ?? (scope?.kind === 'area' ? `area:${scope.area}` : scope?.kind),
  );
  const times = hours?.kind === 'between' ? hours : undefined;
  return adjustmentForm.modal(draft, {
    title: draft.id ? 'Edit an adjustment' : 'Adjust the inventory',
    submit: 'Save',
    blocks: [
      menu('effect', 'Change', Object.entries(EFFECT_LABELS), effect).block,
      daysMenu.block,
      ...daysInputs(ctx, daysMenu.chosen, days),
      hoursMenu.block,
      ...(hoursMenu.chosen === 'between'
        ? [
            quarterHourInput(ctx, { id: 'start', label: 'Start' }, times?.start),
            quarterHourInput(
              ctx,
              { id: 'end', label: 'End', hint: 'A seating at this time is not included.' },
              times?.end,
            ),
          ]
        : []),
      scopeMenu.block,
      ...scopeInputs(ctx, scopeMenu.chosen, scope),
      ...effectInputs(services, effect, draft.effect),
      textInput(
        { id: 'reason', label: 'Reason', hint: 'Staff see it. Guests never do.', optional: true },
        draft.reason,
      ),
    ],
  });
}
