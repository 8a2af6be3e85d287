import type { AllMiddlewareArgs, AnyMiddlewareArgs, App, Context } from '@slack/bolt';
import { z } from 'zod';
import { Refusal } from '../../domain/refusal.js';
import { sayRefusal } from '../views/reply.js';
import { readControlTag } from '../views/tag-controls.js';
import type { Workspaces } from '../workspaces/workspace.js';
import { ACK_BY_MS, postToResponseUrl } from './responder.js';
import type { Services, SharedServices } from './slack-request.js';
import { withBanner } from './with-banner.js';
import { submissionSchema } from './payloads.js';

const hintsSchema = z.object({
  view: z.object({ app_installed_team_id: z.string().optional() }).nullish(),
  actions: z.array(z.object({ action_id: z.string() })).optional(),
  response_url: z.string().optional(),
});
type Hints = z.infer<typeof hintsSchema>;

const servicesByContext = new WeakMap<Context, Services>();

/** The services of the workspace that this delivery is for. */
export function servicesOf(context: Context): Services {
  const services = servicesByContext.get(context);
  if (!services) throw new Error('This listener was registered before requireWorkspace');
  return services;
}

/** Listeners that are registered after this hear only from workspaces that are served. */
export function requireWorkspace(app: App, shared: SharedServices, workspaces: Workspaces): void {
  app.use(async (args) => {
    const { context, body } = args;
    const teamId = context.teamId ?? '';
    const revoked = revocationSchema.safeParse(body).data;
    // The event's time is in whole seconds.
    if (revoked) return workspaces.uninstall(teamId, revoked.event_time * 1000 + 999);

    const hints = hintsSchema.safeParse(body).data ?? {};
    try {
      const workspace = await inTimeToAck(workspaceOf(workspaces, teamId, hints), args);
      if (!workspace) throw notInstalled(shared);
      servicesByContext.set(context, {
        ...shared,
        workspace,
        get client() {
          return workspace.client;
        },
      });
    } catch (err) {
      const refusal = err instanceof Refusal ? err : notLookedUp();
      shared.log.warn({ err, workspaceId: teamId }, 'workspace not served');
      return refuseWithoutToken(args, hints, refusal);
    }
    return args.next();
  });
}

const revocationSchema = z.object({
  event_time: z.number(),
  event: z.union([
    z.object({ type: z.literal('app_uninstalled') }),
    z.object({
      type: z.literal('tokens_revoked'),
      tokens: z.object({ bot: z.array(z.string()).min(1) }),
    }),
  ]),
});

async function workspaceOf(workspaces: Workspaces, teamId: string, { view, actions }: Hints) {
  const named = await workspaces.find(view?.app_installed_team_id ?? teamId);
  if (named) return named;
  // In a shared channel a press may name the presser's own workspace. They are still authorised.
  const { restaurantId } = readControlTag(actions?.[0]?.action_id ?? '');
  const id = z.guid().safeParse(restaurantId).data;
  return id ? workspaces.ofRestaurant(id) : undefined;
}

/** Only a workspace that is not cached waits for the database. An event is acked already. */
function inTimeToAck<T>(finding: Promise<T>, { ack }: AnyMiddlewareArgs): Promise<T> {
  if (!ack) return finding;
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(notLookedUp()), ACK_BY_MS / 2);
  });
  return Promise.race([finding, late]).finally(() => clearTimeout(timer));
}

function notInstalled({ publicUrl }: SharedServices): Refusal {
  const where = publicUrl ? `at ${publicUrl}/slack/install` : 'from its "Add to Slack" page';
  return new Refusal(
    'notInstalled',
    `Hoststand is not installed in this workspace. Add it ${where}`,
  );
}

function notLookedUp(): Refusal {
  const message =
    'The database is not answering, so I can\'t tell whether that was saved. Before you try again, check with "/reserve find".';
  return new Refusal('fateUnknown', message);
}

/** An ack and a response URL need no token. A mention or a DM can't be answered without one. */
async function refuseWithoutToken(
  args: AnyMiddlewareArgs & AllMiddlewareArgs,
  { response_url: url }: Hints,
  refusal: Refusal,
): Promise<void> {
  const text = sayRefusal(refusal);
  if ('command' in args) return args.ack({ response_type: 'ephemeral', text });
  if ('view' in args) {
    const { view } = submissionSchema.parse(args.body);
    const ack: (body: never) => Promise<void> = args.ack;
    // oxlint-disable-next-line no-unsafe-type-assertion -- Bolt's types can't tell a submission's ack from a closing's.
    return ack({ response_action: 'update', view: withBanner(view, `⚠️ ${text}`) } as never);
  }
  if ('action' in args || 'shortcut' in args) await args.ack();
  if (url)
    await postToResponseUrl(url, { response_type: 'ephemeral', replace_original: false, text });
}
