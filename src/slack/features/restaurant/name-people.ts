import { changeRoster, type Roster } from '../../../booking/setup/change-roster.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayList } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { context, markup, sayWho, section } from '../../views/blocks.js';
import { reply, type Reply } from '../../views/reply.js';
import { replyToSetupChange } from '../inventory/make-change.js';

const MENTION = /<@([UW][A-Z0-9_]+)(?:\|[^>]*)?>/g;
/** Each is looked up, and Slack allows about 100 look-ups a minute. */
const MOST_AT_ONCE = 20;
const MOST_SHOWN = 150;

const ROSTERS = {
  managerIds: { word: 'managers', always: 'Workspace admins are always managers.' },
  staffIds: {
    word: 'staff',
    always: 'Full members of the workspace are always staff. Slack guests must be named.',
  },
};

function sayPeople(ids: readonly string[]): string {
  const more = ids.length > MOST_SHOWN ? [`${ids.length - MOST_SHOWN} more`] : [];
  return sayList([...ids.slice(0, MOST_SHOWN).map(sayWho), ...more]);
}

function rosterReply({ restaurant }: SlackRequest, roster: Roster, outcome?: string): Reply {
  const { word, always } = ROSTERS[roster];
  const named = `Named as ${word}: ${sayPeople(restaurant[roster]) || 'nobody'}.`;
  return reply(
    outcome ? `The named ${word} are up to date.` : `The named ${word} of ${restaurant.name}`,
    outcome && section(markup(outcome)),
    section(markup(named)),
    context(always),
  );
}

function readPeople(text: string, usage: string): string[] {
  const ids = [...new Set([...text.matchAll(MENTION)].flatMap(([, id]) => id ?? []))];
  const stray = text.replace(MENTION, ' ').replace(/\band\b|[\s,&]/gi, '');
  if (ids.length === 0 || stray) {
    const message = `Pick each person from Slack’s list as you type @, as in "${usage}".`;
    throw new Refusal('badInput', message);
  }
  if (ids.length <= MOST_AT_ONCE) return ids;
  throw new Refusal('tooLong', `Name at most ${MOST_AT_ONCE} people at a time.`);
}

async function requireOwnPeople({ services }: SlackRequest, ids: string[]) {
  const people = await Promise.all(ids.map((id) => services.workspace.people.find(id)));
  const at = people.findIndex(({ standing }) => standing === 'outsider');
  if (at < 0) return;
  const who = ids.length === 1 ? 'that' : `person ${at + 1} in your list`;
  const message = `Nobody was added: ${who} is a bot, a closed account or someone from another organisation. Name only people of this workspace.`;
  throw new Refusal('badSetting', message);
}

export async function namePeople(request: SlackRequest, roster: Roster, text: string) {
  if (/^(?:list|show)?$/i.test(text)) return request.reply(rosterReply(request, roster));
  const { word } = ROSTERS[roster];
  const [, adds, removes, rest = ''] = /^(?:(add)|(remove|delete|rm))\b(.*)$/is.exec(text) ?? [];
  if (!adds && !removes) {
    const message = `Use "/restaurant ${word} add @sam", "/restaurant ${word} remove @sam" or "/restaurant ${word} list".`;
    throw new Refusal('notUnderstood', message);
  }
  const verb = adds ? 'add' : 'remove';
  const ids = readPeople(rest, `/restaurant ${word} ${verb} @sam`);
  if (adds) await requireOwnPeople(request, ids);
  const change = changeRoster(request.deps, request.actor(), roster, verb, ids);
  return replyToSetupChange(request, change, ({ changed }) => {
    const same = ids.filter((id) => !changed.includes(id));
    const stillManagers = changed.filter((id) => request.restaurant.managerIds.includes(id));
    const outcome = [
      changed.length > 0 && `${adds ? 'Added' : 'Removed'} ${sayPeople(changed)}.`,
      same.length > 0 && `${adds ? 'Already named' : 'Not on the list'}: ${sayPeople(same)}.`,
      removes &&
        stillManagers.length > 0 &&
        `Still named as managers: ${sayPeople(stillManagers)}.`,
    ];
    return rosterReply(request, roster, outcome.filter(Boolean).join(' '));
  });
}
