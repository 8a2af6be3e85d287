import type { types } from '@slack/bolt';
import { joinLines, runsOf, textOfLine, type Line, type Maybe } from './line.js';

export type Block = types.KnownBlock;
export type Element = types.ActionsBlockElement;

const SECTION_LIMIT = 3000;

/** Cuts at a whole character, and marks the cut. */
export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…`;
}

export function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** For labels and single lines, which may hold what a person typed. */
export function plain(text: string, most = SECTION_LIMIT): types.PlainTextElement {
  return { type: 'plain_text', text: clip(text, most) || ' ', emoji: false };
}

/** For our own words only: mrkdwn has no escape for `*` or `_`. */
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

type Text = Line | types.MrkdwnElement;

const STYLES = {
  bold: { rich: { bold: true }, mark: '*' },
  quiet: { rich: { italic: true }, mark: '_' },
  alert: { rich: { bold: true, code: true }, mark: '`' },
};
/** What mrkdwn would read as a style, a quotation or an emoji. */
const READ_AS_MARKUP = /[*_~`]|^>|:[\w+'-]+:/m;

const isMarkup = (text: Text): text is types.MrkdwnElement =>
  typeof text === 'object' && 'type' in text;
const isBare = (line: Line) => runsOf(line).every(({ text, style }) => !style && !/\n/.test(text));

/**
 * Slack takes no rich text beside a button or in small print. There a line is written as mrkdwn,
 * or without its styles if mrkdwn would change its words.
 */
function toText(text: Text): types.PlainTextElement | types.MrkdwnElement {
  if (isMarkup(text)) return text;
  const words = textOfLine(text);
  if (isBare(text) || READ_AS_MARKUP.test(words)) return plain(words);
  const marked = runsOf(text)
    .map(({ text: run, style }) => {
      const mark = style ? STYLES[style].mark : '';
      // A mark must touch its words, and cannot span lines.
      return escape(run).replace(/\S(?:.*\S)?/g, (part) => mark + part + mark);
    })
    .join('');
  return marked.length <= SECTION_LIMIT ? markup(marked) : plain(words);
}

/** Rich text keeps line breaks, and reads nothing in the words as markup. */
export function richText(line: Line): types.RichTextBlock {
  const elements = runsOf(line).map(({ text, style }): types.RichTextText => ({
    type: 'text',
    text,
    ...(style ? { style: STYLES[style].rich } : {}),
  }));
  return { type: 'rich_text', elements: [{ type: 'rich_text_section', elements }] };
}

/** Without `expand`, Slack may fold a section behind "see more". */
export function section(text: Text, accessory?: Maybe<types.SectionBlockAccessory>): Block {
  if (!accessory && !isMarkup(text) && !isBare(text)) return richText(text);
  return { type: 'section', text: toText(text), expand: true, ...(accessory ? { accessory } : {}) };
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

/** One line under another, in one block; no block if there are none. */
export function lines(rows: readonly Maybe<Line>[]): Block[] {
  const all = joinLines(rows, '\n');
  return all ? [richText(all)] : [];
}

/** The words of a block as they were written, without its controls. */
export function textOfBlock(block: Block): string {
  if (block.type === 'header') return block.text.text;
  if (block.type === 'section') {
    return present([block.text, ...(block.fields ?? [])])
      .map(({ text }) => text)
      .join('\n');
  }
  const wordsOf = (parts: readonly object[]) =>
    parts.flatMap((part) => ('text' in part && typeof part.text === 'string' ? part.text : []));
  if (block.type === 'context') return wordsOf(block.elements).join(' ');
  if (block.type !== 'rich_text') return '';
  return block.elements.map(({ elements }) => wordsOf(elements).join('')).join('\n');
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
