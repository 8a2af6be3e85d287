import type { types } from '@slack/bolt';

export type Block = types.KnownBlock;
export type Element = types.ActionsBlockElement;
type Maybe<T> = T | false | null | undefined | '' | 0;

const SECTION_LIMIT = 3000;

/** Cuts at a whole character, and marks the cut. */
export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…`;
}

export function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The only kind of text that may hold what a person typed: mrkdwn has no escape for `*` or `_`. */
export function plain(text: string, most = SECTION_LIMIT): types.PlainTextElement {
  return { type: 'plain_text', text: clip(text, most) || ' ', emoji: false };
}

/** For our own words. */
export function markup(text: string): types.MrkdwnElement {
  return { type: 'mrkdwn', text, verbatim: true };
}

export function present<T>(items: readonly Maybe<T>[]): T[] {
  return items.flatMap((item) => (item ? [item] : []));
}

/** "a · b", leaving out what is absent. */
export function dotted(...parts: Maybe<string>[]): string {
  return present(parts).join(' · ');
}

export function header(text: string): Block {
  return { type: 'header', text: plain(text, 150) };
}

type Text = string | types.MrkdwnElement;
const toText = (text: Text) => (typeof text === 'string' ? plain(text) : text);

export function section(text: Text, accessory?: Maybe<types.SectionBlockAccessory>): Block {
  return { type: 'section', text: toText(text), ...(accessory ? { accessory } : {}) };
}

export function context(...texts: Maybe<Text>[]): Block | undefined {
  const elements = present(texts).map(toText);
  return elements.length > 0 ? { type: 'context', elements } : undefined;
}

export function actions(...controls: Maybe<Element>[]): Block | undefined {
  const elements = present(controls);
  return elements.length > 0 ? { type: 'actions', elements } : undefined;
}

export const divider: Block = { type: 'divider' };

/** Lines of plain text in as few sections as hold them. */
export function lines(rows: readonly Maybe<string>[]): Block[] {
  const texts: string[] = [];
  for (const row of present(rows)) {
    const joined = `${texts.at(-1)}\n${row}`;
    if (texts.length > 0 && joined.length <= SECTION_LIMIT) texts[texts.length - 1] = joined;
    else texts.push(row);
  }
  return texts.map((text) => section(text));
}

export function option(label: string, value: string): types.PlainTextOption {
  return { text: plain(label, 75), value };
}

/** A Slack user as a mention, or a source such as `api` by its name. */
export function sayWho(by: string): string {
  if (/^[UW][A-Z0-9_]+$/.test(by)) return `<@${by}>`;
  const sources: Record<string, string> = {
    api: 'the API',
    guest: 'the guest',
    import: 'an import',
  };
  return sources[by] ?? (by === 'system' ? 'Hoststand' : escape(by));
}

const DATE_OR_PHONE =
  /\b\d{4}-\d\d-\d\d\b|\b\d\d?[/.]\d\d?[/.]\d{4}\b|\b[A-Z]{4}-\d{5}\b|(\+?\(?\d(?:[ .()/–-]{0,3}\d){6,})/g;

/** For free text that a whole channel will read. Dates and booking codes are left as they are. */
export function maskContacts(text: string): string {
  return text
    .replace(/[^\s@]+@[^\s@]+\.[^\s@]+/g, '(email)')
    .replace(DATE_OR_PHONE, (found, phone?: string) => (phone ? '(phone)' : found));
}
