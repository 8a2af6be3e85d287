import { encodeEmoji } from '../../domain/emoji.js';
import type { Workspace } from '../platform/workspace.js';

const TYPED = new RegExp(
  [
    String.raw`(?<token><(?:[@#][A-Z]|mailto:|tel:|https?:)[^<>]*>)`,
    String.raw`(?<email>(?<![\w.+'-])[\w.+'-]+@[\w-]+(?:\.[\w-]+)+)`,
    String.raw`(?<!\S)(?<sigil>[@#])(?<name>[\p{L}\p{N}_-]+)`,
    '[&<>]',
  ].join('|'),
  'gu',
);
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** What Slack sends for what a person typed. A ready-made token, such as `<@U1>`, is left alone. */
export function encodeTyping(
  workspace: Workspace,
  typed: string,
  as: 'command' | 'message',
): string {
  return encodeEmoji(typed).replace(
    TYPED,
    (match, _token, email?: string, sigil?: string, name?: string) => {
      if (email) return as === 'message' ? `<mailto:${email}|${email}>` : email;
      if (!sigil || !name) return ESCAPES[match] ?? match;
      const known = sigil === '@' ? workspace.users : workspace.channels;
      const named = [...known.values()].find(
        (one) => one.name.toLowerCase() === name.toLowerCase(),
      );
      if (!named) return match;
      return `<${sigil}${named.id}${as === 'command' ? `|${name.toLowerCase()}` : ''}>`;
    },
  );
}
