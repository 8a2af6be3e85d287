import type { RichTextSection, Text } from '../../block-kit/elements.js';
import { parseMrkdwn, type StyledText } from '../../block-kit/mrkdwn.js';
import { el } from './dom.js';

const TAGS = {
  bold: 'b',
  italic: 'i',
  strike: 's',
  code: 'code',
  pre: 'pre',
  quote: 'blockquote',
} as const;

export function drawText(text: Text, names?: Record<string, string>): HTMLElement {
  if (text.type === 'plain_text') return el('span', 'text', text.text);
  const spans = parseMrkdwn(text.text, { verbatim: text.verbatim, names });
  return el('span', 'text', ...spans.map(drawSpan));
}

export function drawRichText({ elements }: RichTextSection): HTMLElement {
  const runs = elements.map(({ text, style = {} }) =>
    (['code', 'strike', 'italic', 'bold'] as const)
      .filter((name) => style[name])
      .reduce<Node | string>((inner, name) => el(TAGS[name], {}, inner), text),
  );
  return el('div', 'text', ...runs);
}

export function isSafeLink(url: string): boolean {
  return /^(https?|mailto|tel):/i.test(url);
}

function drawSpan(span: StyledText): Node | string {
  if ('spans' in span) return el(TAGS[span.kind], {}, ...span.spans.map(drawSpan));
  if (span.kind === 'mention') return el('span', 'mention', span.text);
  if (span.kind === 'link' && isSafeLink(span.url)) {
    return el('a', { href: span.url, target: '_blank', rel: 'noreferrer' }, span.text);
  }
  return span.text;
}
