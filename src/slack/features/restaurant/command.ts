import { LIMITS } from '../../../domain/limits.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import { suggest } from '../../../language/suggest.js';
import { unwrapMarkup } from '../../../language/unwrap-markup.js';
import type { Feature, SlashCommand } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, clip, context, escape, markup, section } from '../../views/blocks.js';
import { reply, type Reply } from '../../views/reply.js';
import { openSettings } from './actions.js';

const ALIASES = new Map([
  ['manager', 'managers'],
  ['setting', 'settings'],
  ['switch', 'use'],
  ['keys', 'key'],
]);

function subcommandsOf(features: readonly Feature[]) {
  return new Map(features.flatMap(({ subcommands = {} }) => Object.entries(subcommands)));
}

function split(text: string) {
  const [, first = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(text.trim()) ?? [];
  const word = first.toLowerCase();
  return { word: ALIASES.get(word) ?? word, rest };
}

function help({ services, role }: SlackRequest): Reply {
  const isManager = role === 'manager';
  const rows = [...subcommandsOf(services.features).values()]
    .filter((subcommand) => isManager || subcommand.role === 'staff')
    .map(({ usage, summary }) => {
      const typed = usage.replace(/^\/restaurant /, '');
      return escape(`\`/restaurant ${typed}\`  ${summary}`);
    });
  return reply(
    'What "/restaurant" can do',
    section(markup(rows.join('\n'))),
    isManager
      ? actions(openSettings.button('Open the settings', null))
      : context('Managers can also change settings, name people, and import and export the book.'),
  );
}

function unknown(word: string, rest: string, words: string[]): Refusal {
  const meant = suggest(word, [...words, 'help']);
  const hint = meant
    ? `Did you mean: /restaurant ${clip(`${meant} ${rest}`.trim(), 200)}`
    : 'See /restaurant help.';
  return new Refusal('notUnderstood', `“${clip(word, 40)}” is not a /restaurant command. ${hint}`);
}

export const restaurantCommand: SlashCommand = {
  role: 'staff',
  opensModal(text, features) {
    const { word, rest } = split(text);
    return subcommandsOf(features).get(word)?.opensModal?.(rest, features) ?? false;
  },
  spansRestaurants: (text) => ['add', 'tie', 'use', 'list'].includes(split(text).word),
  async run(request, text) {
    if (text.length > LIMITS.phrase) {
      throw new Refusal('tooLong', `That is over ${LIMITS.phrase} characters. Shorten it.`);
    }
    const { word, rest } = split(text);
    if (['', 'help', '?'].includes(word)) return request.reply(help(request));
    const subcommands = subcommandsOf(request.services.features);
    const subcommand = subcommands.get(word);
    if (!subcommand) throw unknown(word, unwrapMarkup(rest), [...subcommands.keys()]);
    if (subcommand.role === 'manager') requireManager(request.role);
    return subcommand.run(request, rest);
  },
};
