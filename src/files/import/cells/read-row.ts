import { UNNAMED_WALK_IN } from '../../../booking/reservations/seat-walk-in.js';
import type { ImportRow } from '../../../booking/transfer/import-row.js';
import { CANCELLERS, SOURCES, type Source, type Status } from '../../../domain/booking.js';
import type { Seating } from '../../../domain/calendar.js';
import { CODE_PATTERN } from '../../../domain/code.js';
import { LIMITS } from '../../../domain/limits.js';
import { partySchema } from '../../../domain/party-input.js';
import { quote } from '../choices.js';
import type { ImportField } from '../fields.js';
import { isAllergy, isBlank, isSheetError, readStay, splitList } from './read-values.js';

/** A row's cells for one field, tidied, leaving out the empty ones. */
export type Cells = (field: ImportField) => string[];

export interface RowContext {
  row: number;
  sheet: string | undefined;
  seating: Seating;
  size: number;
  /** The stay that the time cell gives, as 19:00-21:00 does. */
  stayMinutes: number | undefined;
  status: Status;
  readPhone: (cell: string) => string | undefined;
  /** Tags are searched for allergies only where those have no column of their own. */
  hasAllergies: boolean;
  /** Tells of a detail that is lost from a row which is still taken. */
  note(message: string): void;
}

const WALK_IN = /^walk[ _-]?in$/i;
const MOST_TAGS = 20;

/** A booking, or why the row gives none. */
export function readRow(cells: Cells, context: RowContext): ImportRow | string {
  const one = (field: ImportField) => cells(field).find((text) => !isBlank(text)) ?? '';
  const code = CODE_PATTERN.exec(one('code').toUpperCase())?.[0] ?? null;
  const written = readName(cells);
  const source = readSource(one('source') || (WALK_IN.test(written) ? written : ''), code);
  const name =
    source === 'walk-in' && (!written || WALK_IN.test(written)) ? UNNAMED_WALK_IN : written;
  if (!name || isSheetError(name)) return "The guest's name is missing.";
  if (name.length > LIMITS.name) return `The name is longer than ${LIMITS.name} characters.`;

  const text = (label: string, parts: string[], most: number = LIMITS.notes) => {
    const whole = [...new Set(parts)].join('; ');
    if (whole.length <= most) return whole || null;
    context.note(`${label} is cut to ${most} characters.`);
    return whole.slice(0, most).replace(/\p{Cs}$/u, '');
  };
  const detail = <T>(field: ImportField, what: string, read: (cell: string) => T | undefined) => {
    for (const cell of cells(field).filter((filled) => !isBlank(filled))) {
      const value = read(cell);
      if (value !== undefined) return value;
      context.note(`${quote(cell)} is not ${what}, and is left off.`);
    }
    return null;
  };
  const labels = cells('tags').flatMap((cell) => splitList(cell));
  const allergyTags = context.hasAllergies ? [] : labels.filter(isAllergy);
  const tags = labels.filter((tag) => !allergyTags.includes(tag));
  if (tags.length > MOST_TAGS) context.note(`Only its first ${MOST_TAGS} tags are kept.`);
  const allergies = cells('allergies').filter((cell) => !isBlank(cell) && !/^no$/i.test(cell));
  if (name.includes('\ufffd')) context.note(`The file has lost a letter of ${quote(name)}.`);

  return {
    row: context.row,
    sheet: context.sheet,
    name,
    size: context.size,
    day: context.seating.day,
    minute: context.seating.minute,
    status: context.status,
    source,
    code,
    phone: detail('phone', 'a whole phone number', context.readPhone),
    email: detail('email', 'an email address', readEmail),
    notes: text('The note', cells('notes')),
    occasion: text('The occasion', cells('occasion'), LIMITS.name),
    area: text('The area', cells('area'), LIMITS.name),
    tables: splitList(one('tables'), /[,;+&]/),
    pinned: /^(yes|true|1)$/i.test(one('pinned')),
    stayMinutes: detail('stay', 'a stay in minutes', readStay) ?? context.stayMinutes ?? null,
    cancelledBy: CANCELLERS.find((by) => by === one('cancelled-by').toLowerCase()) ?? null,
    cancelReason: text('The reason', cells('cancel-reason'), LIMITS.reason),
    allergies: text('The list of allergies', [...allergies, ...allergyTags]),
    tags: tags.slice(0, MOST_TAGS).flatMap((tag) => text('A tag', [tag], LIMITS.name) ?? []),
    guestNotes: text("The guest's note", cells('guest-notes')),
  };
}

/** Beside "Vorname", "Name" is the last name; beside "Apellido", "Nombre" is the first. */
function readName(cells: Cells): string {
  const [whole = ''] = cells('name');
  const [first = ''] = cells('first-name');
  const [last = ''] = cells('last-name');
  const lacks = (part: string) => !` ${whole.replace(',', '')} `.includes(` ${part} `);
  const parts =
    first && last ? [first, last] : [lacks(first) ? first : '', whole, lacks(last) ? last : ''];
  return parts.join(' ').replace(/\s+/g, ' ').trim();
}

/** Another system's "Web" is not this one's page, so a source is kept only beside one of our codes. */
function readSource(text: string, code: string | null): Source {
  if (WALK_IN.test(text)) return 'walk-in';
  return SOURCES.find((source) => code !== null && source === text) ?? 'import';
}

function readEmail(cell: string): string | undefined {
  const address = cell.replace(/^mailto:|^.*<(?=.*>$)|>$/gi, '');
  return partySchema.shape.email.safeParse(address).data ?? undefined;
}
