// The practice room's page loads this file too, so it imports nothing.

export type TextStyle = 'bold' | 'italic' | 'strike' | 'code' | 'pre' | 'quote';

export type StyledText =
  | { kind: 'text'; text: string }
  | { kind: 'link'; text: string; url: string }
  | { kind: 'mention'; text: string; pings?: string }
  | { kind: TextStyle; spans: StyledText[] };

export interface ParsedMrkdwn {
  /** Unless set, Slack turns a bare `@here` into a mention and a bare address into a link. */
  verbatim?: boolean | undefined;
  /** Names of people and channels, by id. */
  names?: Record<string, string> | undefined;
}

const TOKEN = String.raw`<[^<>\n]+>`;
// A mark counts only at the edge of a word, within one line, and never inside a token.
const between = (name: string, mark: string) =>
  String.raw`(?<![\p{L}\p{N}])${mark}(?!\s)(?<${name}>(?:${TOKEN}|[^${mark}<\n])+)${mark}(?![\p{L}\p{N}])`;

const MARKUP = new RegExp(
  [
    '```\\n?(?<pre>[^]+?)\\n?```\\n?',
    '`(?<code>[^`\\n]+)`',
    '^(?:>|&gt;) ?(?<quote>.*\\n?)',
    `(?<token>${TOKEN})`,
    between('bold', '\\*'),
    between('italic', '_'),
    between('strike', '~'),
    String.raw`(?<![\p{L}\p{N}])@(?<crowd>here|channel|everyone)\b`,
    String.raw`(?<address>https?://[^\s<>]*[^\s<>.,)])`,
  ].join('|'),
  'gmu',
);

export function parseMrkdwn(source: string, reading: ParsedMrkdwn = {}): StyledText[] {
  const spans: StyledText[] = [];
  let end = 0;
  for (const match of source.matchAll(MARKUP)) {
    if (match.index > end) spans.push(literal(source.slice(end, match.index)));
    spans.push(spanOf(match.groups ?? {}, reading) ?? literal(match[0]));
    end = match.index + match[0].length;
  }
  if (end < source.length) spans.push(literal(source.slice(end)));
  return spans;
}

export function flatten(spans: StyledText[]): string {
  return spans.map((span) => ('spans' in span ? flatten(span.spans) : span.text)).join('');
}

export function pingsIn(spans: StyledText[]): string[] {
  return spans.flatMap((span) => {
    if ('spans' in span) return pingsIn(span.spans);
    return span.kind === 'mention' && span.pings ? [span.pings] : [];
  });
}

function spanOf(
  groups: Record<string, string | undefined>,
  reading: ParsedMrkdwn,
): StyledText | undefined {
  const { token, crowd, address, pre, code } = groups;
  if (token) return spanOfToken(token.slice(1, -1), reading);
  if (pre) return { kind: 'pre', spans: [literal(`${pre}\n`)] };
  if (code) return { kind: 'code', spans: [literal(code)] };
  for (const kind of ['bold', 'italic', 'strike', 'quote'] as const) {
    const inner = groups[kind];
    if (inner) return { kind, spans: parseMrkdwn(inner, reading) };
  }
  if (reading.verbatim) return undefined;
  if (crowd) return { kind: 'mention', text: `@${crowd}`, pings: crowd };
  return address ? { kind: 'link', text: decode(address), url: decode(address) } : undefined;
}

function spanOfToken(token: string, { names }: ParsedMrkdwn): StyledText | undefined {
  const [target = '', label] = decode(token).split(/\|(.*)/);
  const id = target.slice(1);
  if (target.startsWith('!date^')) return { kind: 'text', text: label ?? '' };
  if (target.startsWith('#')) return { kind: 'mention', text: `#${names?.[id] ?? label ?? id}` };
  if (/^[@!]/.test(target)) {
    return { kind: 'mention', text: `@${names?.[id] ?? label ?? id}`, pings: id };
  }
  return /^[a-z]+:/i.test(target)
    ? { kind: 'link', text: label ?? target, url: target }
    : undefined;
}

function literal(text: string): StyledText {
  return { kind: 'text', text: decode(text) };
}

function decode(text: string): string {
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}
