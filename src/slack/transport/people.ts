import { webApi } from '@slack/bolt';
import QuickLRU from 'quick-lru';
import { z } from 'zod';
import { Refusal } from '../../domain/refusal.js';
import type { Person, Standing } from '../../domain/roles.js';
import type { Instant } from '../../domain/zone.js';

export interface SlackPerson extends Person {
  timezone: string | undefined;
  locale: string | undefined;
}

const flag = z.boolean().default(false);
const userSchema = z.object({
  team_id: z.string().optional(),
  tz: z.string().nullish(),
  locale: z.string().nullish(),
  deleted: flag,
  is_bot: flag,
  is_stranger: flag,
  is_admin: flag,
  is_owner: flag,
  is_primary_owner: flag,
  is_restricted: flag,
  is_ultra_restricted: flag,
  enterprise_user: z.object({ teams: z.array(z.string()).default([]) }).nullish(),
});
type SlackUser = z.infer<typeof userSchema>;

/** How long a profile stands in for Slack's answer while Slack can't be reached. */
const OUTAGE_GRACE_MS = 6 * 60 * 60_000;
const MOST_PEOPLE = 1000;

function standingOf(user: SlackUser, workspaceId: string): Standing {
  const belongs =
    (user.team_id ?? workspaceId) === workspaceId ||
    user.enterprise_user?.teams.includes(workspaceId);
  // An outsider's is_admin is about their own workspace.
  if (!belongs || user.is_stranger || user.deleted || user.is_bot) return 'outsider';
  if (user.is_restricted || user.is_ultra_restricted) return 'guest';
  return user.is_admin || user.is_owner || user.is_primary_owner ? 'admin' : 'member';
}

/** Who people are to the workspace, by `users.info`. */
export class People {
  readonly #known = new QuickLRU<string, { user: SlackUser; at: Instant }>({
    maxSize: MOST_PEOPLE,
  });
  readonly #asking = new Map<string, Promise<SlackUser>>();

  constructor(
    private readonly workspace: { id: string; client: webApi.WebClient },
    private readonly clock: () => Instant,
  ) {}

  /** Slack allows about 100 look-ups a minute, so a busy caller passes `maxAgeMs`. */
  async find(id: string, maxAgeMs = 0): Promise<SlackPerson> {
    const known = this.#known.get(id);
    const age = known ? this.clock() - known.at : Infinity;
    const user =
      known && age < maxAgeMs
        ? known.user
        : await this.#ask(id).catch(() => {
            if (known && age < OUTAGE_GRACE_MS) return known.user;
            const message =
              "Slack didn't tell me who you are, so I did nothing just now. Try again in a moment.";
            throw new Refusal('slackUnavailable', message);
          });
    return {
      id,
      standing: standingOf(user, this.workspace.id),
      timezone: user.tz ?? undefined,
      locale: user.locale ?? undefined,
    };
  }

  #ask(id: string): Promise<SlackUser> {
    const asking = this.#asking.get(id) ?? this.#fetch(id).finally(() => this.#asking.delete(id));
    this.#asking.set(id, asking);
    return asking;
  }

  async #fetch(id: string): Promise<SlackUser> {
    const answer = await this.workspace.client.users
      .info({ user: id, include_locale: true })
      .catch((error: unknown) => {
        const code = error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
        if (code === 'user_not_found' || code === 'user_not_visible')
          return { user: { is_stranger: true } };
        throw error;
      });
    const user = userSchema.parse(answer.user);
    this.#known.set(id, { user, at: this.clock() });
    return user;
  }
}
