import type { LocalDate } from '../../../domain/calendar.js';
import { LIMITS } from '../../../domain/limits.js';
import { ASPECTS } from '../../../domain/rating.js';
import { count } from '../../../domain/wording.js';
import { html, type Html } from '../html.js';
import type { FieldErrors, TypedFields } from '../site.js';

export interface FormState {
  typed: TypedFields;
  faults: FieldErrors;
}

interface Field {
  name: string;
  label: string;
  hint?: string;
}

/** In the order of the pages. */
const FIELDS = [
  ...'size date time name email phone allergies notes overall'.split(' '),
  ...ASPECTS,
  'comment',
];

/** The first field at fault takes the focus, which also scrolls to it. */
export function takesFocus({ faults }: FormState, name: string): boolean {
  return FIELDS.find((one) => faults[one]) === name;
}

export function faultOf({ faults }: FormState, name: string): Html {
  return html`${faults[name] && html`<p class="fault" id="${name}-fault">${faults[name]}</p>`}`;
}

export function field(
  state: FormState,
  { name, label, hint }: Field,
  draw: (shared: Html) => Html,
): Html {
  const fault = state.faults[name];
  const notes = [hint && `${name}-hint`, fault && `${name}-fault`].filter(Boolean).join(' ');
  const shared = [
    html`id="${name}" name="${name}"`,
    notes && html` aria-describedby="${notes}"`,
    fault && html` aria-invalid="true"`,
    takesFocus(state, name) && html` autofocus`,
  ];
  return html`<div class="field">
    <label for="${name}">${label}</label>
    ${hint && html`<p class="hint" id="${name}-hint">${hint}</p>`} ${faultOf(state, name)}
    ${draw(html`${shared}`)}
  </div>`;
}

export function input(state: FormState, spec: Field, attributes: Html, preset = ''): Html {
  const value = state.typed[spec.name] ?? preset;
  return field(state, spec, (shared) => html`<input ${shared} ${attributes} value="${value}" />`);
}

export function textarea(state: FormState, spec: Field): Html {
  const value = state.typed[spec.name];
  const size = html`rows="3" maxlength="${LIMITS.notes}"`;
  return field(state, spec, (shared) => html`<textarea ${shared} ${size}>${value}</textarea>`);
}

export function sizeField(state: FormState, largest: number): Html {
  const chosen = Number(state.typed.size ?? 2);
  const options = Array.from({ length: Math.min(largest, LIMITS.partySize) }, (_, index) => {
    const size = index + 1;
    const selected = size === chosen && html`selected`;
    return html`<option value="${size}" ${selected}>${count(size, 'guest')}</option>`;
  });
  return field(
    state,
    { name: 'size', label: 'Party size' },
    (shared) =>
      html`<select ${shared}>
        ${options}
      </select>`,
  );
}

export function dateField(state: FormState, first: LocalDate, last: LocalDate): Html {
  const attributes = html`type="date" min="${first}" max="${last}" required`;
  return input(state, { name: 'date', label: 'Date' }, attributes, first);
}

/** Carries answers from another step. */
export function hidden({ typed }: FormState, names: readonly string[]): Html {
  const given = names.filter((name) => typed[name]);
  return html`${given.map((name) => html`<input type="hidden" name="${name}" value="${typed[name]}" />`)}`;
}
