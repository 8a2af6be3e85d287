import { createPlanLink } from '../../../booking/floor-plan/plan-links.js';
import { PLAN_LIMITS } from '../../../domain/floor-plan.js';
import { seatingAt } from '../../../domain/restaurant.js';
import { sayTime } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { context, escape, markup, section } from '../../views/blocks.js';
import { say } from '../../views/reply.js';

/** The reply has no shared form, so only the manager who asked sees the link. */
export async function givePlanLink(request: SlackRequest): Promise<void> {
  const { restaurant, voice, services } = request;
  const { token, expiresAt } = await createPlanLink(request, request.person);
  const { publicUrl } = services;
  const path = `/floorplan/${token}`;
  const until = sayTime(seatingAt(restaurant, expiresAt).minute, voice);
  await request.reply(
    say(
      `Upload a picture of each room of ${restaurant.name}, or start from a blank one, and place the tables.`,
      section(
        markup(
          publicUrl ? `<${escape(publicUrl + path)}>` : `Open \`${path}\` on Hoststand's server.`,
        ),
      ),
      restaurant.tables.length === 0 &&
        section(
          'There are no tables to place yet. Add some with "/inventory table add T1-T8 seats 2".',
        ),
      context(
        `The link works for ${PLAN_LIMITS.linkMinutes} minutes, until ${until}. Anyone who has it can change the plan, so keep it to yourself.`,
      ),
      (!publicUrl || new URL(publicUrl).hostname === '127.0.0.1') &&
        context('To open it from another device, whoever runs Hoststand must set PUBLIC_URL.'),
    ),
  );
}
