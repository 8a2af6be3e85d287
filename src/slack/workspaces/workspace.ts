import type { webApi } from '@slack/bolt';
import type { Instant } from '../../domain/zone.js';
import { Messenger } from '../feed/messenger.js';
import { People } from '../transport/people.js';
import { clip } from '../views/blocks.js';

interface Identity {
  workspaceId: string;
  name: string | undefined;
  botUserId: string;
}

/** Everything that depends on a workspace's token, so that no two workspaces share any of it. */
export class SlackWorkspace {
  readonly id: string;
  /** The name that its first restaurant starts with. */
  readonly name: string;
  readonly botUserId: string;
  readonly people: People;
  readonly messenger: Messenger;

  constructor(
    { workspaceId, name, botUserId }: Identity,
    private readonly getClient: () => webApi.WebClient,
    clock: () => Instant,
  ) {
    this.id = workspaceId;
    this.name = clip(name?.trim() || 'Restaurant', 60);
    this.botUserId = botUserId;
    this.people = new People(this, clock);
    this.messenger = new Messenger(this, clock);
  }

  get client(): webApi.WebClient {
    return this.getClient();
  }
}

/** The workspaces that this process serves. Undefined stands for one that has not installed the app. */
export interface Workspaces {
  /** `teamId` is the one that a delivery names. */
  find(teamId: string): Promise<SlackWorkspace | undefined>;
  ofRestaurant(restaurantId: string): Promise<SlackWorkspace | undefined>;
  /** Slack says that the workspace's token was revoked at this time. */
  uninstall(teamId: string, at: Instant): Promise<void>;
}

/**
 * Checks a token from the environment. Every delivery is then for that token's workspace, though in
 * a shared channel it may name the workspace of the person who acted.
 */
export async function openSingleWorkspace(client: webApi.WebClient, clock: () => Instant) {
  const { team_id: workspaceId, team: name, user_id: botUserId = '' } = await client.auth.test();
  const open = (id: string) =>
    new SlackWorkspace({ workspaceId: id, name, botUserId }, () => client, clock);
  let workspace = open(workspaceId ?? '');
  const workspaces: Workspaces = {
    find(teamId) {
      // A proxy for Slack's API may leave the workspace's id out of its answer.
      if (!workspaceId && workspace.id !== teamId) workspace = open(teamId);
      return Promise.resolve(workspace);
    },
    ofRestaurant: () => Promise.resolve(workspace),
    uninstall: () => Promise.resolve(),
  };
  return { workspaces, workspaceId };
}
