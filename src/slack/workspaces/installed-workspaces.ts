import { webApi } from '@slack/bolt';
import QuickLRU from 'quick-lru';
import type { Deps } from '../../booking/deps.js';
import {
  findInstallation,
  findWorkspaceOf,
  listInstallations,
  replaceToken,
  saveInstallation,
  type Installation,
} from '../../booking/installations.js';
import { Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/zone.js';
import type { Log } from '../../log.js';
import { clientOptions } from '../transport/create-client.js';
import { slackErrorOf } from '../transport/responder.js';
import { isAllowed, type OAuthSettings } from './oauth-settings.js';
import { TokenCipher } from './token-cipher.js';
import { SlackWorkspace, type Workspaces } from './workspace.js';

const MOST_WORKSPACES = 5000;
/** A client takes about 30 kB, and about 0.3 ms to make again. */
const MOST_CLIENTS = 50;
/** More than the jobs that are in hand at once. */
const MOST_RESTAURANTS = 100;
const REVOKED = ['token_revoked', 'account_inactive'];
/** Slack also answers `invalid_auth` to a good token that comes from a barred address. */
const REFUSED = [...REVOKED, 'invalid_auth'];

/** A client that, when Slack refuses its token, calls once more with a newer one if there is any. */
class RenewingClient extends webApi.WebClient {
  renew?: (reason: string) => Promise<webApi.WebClient | undefined>;

  override async apiCall(method: string, options?: Record<string, unknown>) {
    try {
      return await super.apiCall(method, options);
    } catch (error) {
      const reason = slackErrorOf(error) ?? '';
      const newer = REFUSED.includes(reason) ? await this.renew?.(reason) : undefined;
      if (!newer) throw error;
      return newer.apiCall(method, options);
    }
  }
}

/**
 * The workspaces that have installed the app. They are cached with no expiry: a process learns that
 * another has stored an uninstall or a new token when Slack refuses the old one.
 */
export class InstalledWorkspaces implements Workspaces {
  readonly #workspaces = new QuickLRU<string, SlackWorkspace>({ maxSize: MOST_WORKSPACES });
  readonly #clients = new QuickLRU<string, RenewingClient>({ maxSize: MOST_CLIENTS });
  /** By restaurant, which never changes its workspace. */
  readonly #workspaceIds = new QuickLRU<string, string>({ maxSize: MOST_RESTAURANTS });
  readonly #cipher: TokenCipher;
  readonly #oldCipher: TokenCipher | undefined;

  constructor(
    private readonly deps: Pick<Deps, 'store' | 'clock'>,
    private readonly settings: OAuthSettings,
    private readonly log: Log,
  ) {
    const { encryptionKey, oldEncryptionKey } = settings;
    this.#cipher = new TokenCipher(encryptionKey);
    this.#oldCipher = oldEncryptionKey ? new TokenCipher(oldEncryptionKey) : undefined;
  }

  /** Fills the cache, and moves tokens from the old key to the new. Gives what was found. */
  async load(): Promise<{ installations: Installation[]; unreadable: Installation[] }> {
    const all = await listInstallations(this.deps);
    const installations = all.filter((one) => isAllowed(this.settings, one));
    const unreadable: Installation[] = [];
    for (const installation of all.toReversed()) {
      const { workspaceId } = installation;
      const stored = installation.token ?? '';
      const moved = this.#oldCipher?.decrypt(stored, workspaceId);
      if (moved) {
        await replaceToken(this.deps, installation, this.#cipher.encrypt(moved, workspaceId));
      }
      if (!isAllowed(this.settings, installation)) continue;
      const token = moved ?? this.#cipher.decrypt(stored, workspaceId);
      if (token) this.#keep(installation, token);
      else unreadable.push(installation);
    }
    return { installations, unreadable };
  }

  async find(workspaceId: string): Promise<SlackWorkspace | undefined> {
    const known = this.#workspaces.get(workspaceId);
    if (known) return known;
    const stored = await this.#read(workspaceId);
    return stored && (this.#workspaces.get(workspaceId) ?? this.#keep(stored.row, stored.token));
  }

  async ofRestaurant(restaurantId: string): Promise<SlackWorkspace | undefined> {
    const workspaceId =
      this.#workspaceIds.get(restaurantId) ??
      (await findWorkspaceOf(this.deps, restaurantId))?.workspaceId;
    return workspaceId ? this.find(workspaceId) : undefined;
  }

  /** Asked before each job, so it keeps the workspace's id for the job's `ofRestaurant`. */
  async hasUninstalled(restaurantId: string): Promise<boolean> {
    const found = await findWorkspaceOf(this.deps, restaurantId);
    if (found) this.#workspaceIds.set(restaurantId, found.workspaceId);
    return found?.isUninstalled ?? false;
  }

  async install(details: Omit<Installation, 'token' | 'installedAt'>, token: string) {
    await saveInstallation(this.deps, {
      ...details,
      token: this.#cipher.encrypt(token, details.workspaceId),
      installedAt: new Date(this.deps.clock()),
    });
    return this.#keep(details, token);
  }

  async uninstall(workspaceId: string, at: Instant): Promise<void> {
    const installation = await findInstallation(this.deps, workspaceId);
    // Slack may deliver the news late, after the app has been installed again.
    if (installation?.token && installation.installedAt.getTime() <= at) {
      await this.#dropToken(installation);
    }
    this.#workspaces.delete(workspaceId);
  }

  async #read(workspaceId: string) {
    const row = await findInstallation(this.deps, workspaceId);
    if (!row?.token || !isAllowed(this.settings, row)) return undefined;
    const token =
      this.#cipher.decrypt(row.token, workspaceId) ??
      this.#oldCipher?.decrypt(row.token, workspaceId);
    if (token) return { row, token };
    const message =
      "I can't read this workspace's token, so I did nothing. Ask whoever runs Hoststand to check ENCRYPTION_KEY, or add the app to Slack again.";
    throw new Refusal('unreadableToken', message);
  }

  #keep(
    { workspaceId, name, botUserId }: Pick<Installation, 'workspaceId' | 'name' | 'botUserId'>,
    token: string,
  ): SlackWorkspace {
    const getClient = () => this.#clientOf(workspaceId, token);
    const identity = { workspaceId, name, botUserId };
    const workspace = new SlackWorkspace(identity, getClient, this.deps.clock);
    this.#workspaces.set(workspaceId, workspace);
    return workspace;
  }

  #clientOf(workspaceId: string, token: string): RenewingClient {
    const known = this.#clients.get(token);
    if (known) return known;
    const client = new RenewingClient(token, clientOptions(this.settings.apiUrl, this.log));
    client.renew = async (reason) => {
      const stored = await this.#read(workspaceId);
      if (stored && stored.token !== token) return this.#keep(stored.row, stored.token).client;
      if (stored && !REVOKED.includes(reason)) return undefined;
      if (stored) await this.#dropToken(stored.row);
      this.#workspaces.delete(workspaceId);
      return undefined;
    };
    this.#clients.set(token, client);
    return client;
  }

  async #dropToken(installation: Installation): Promise<void> {
    await replaceToken(this.deps, installation, null);
    this.log.info({ workspaceId: installation.workspaceId }, 'uninstalled');
  }
}
