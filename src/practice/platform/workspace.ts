import { EventEmitter } from 'node:events';
import type { ApiCall, Channel, Message, Ping, User } from '../types.js';
import { AppInstallation } from './installation.js';
import { Malformed, Rejection } from './rejection.js';

export const APP_ID = 'A0STANDIN';
export const BOT_ID = 'B0STANDIN';

export type NewUser = Pick<User, 'name'> & Partial<User>;
export type NewChannel = Pick<Channel, 'name'> & Partial<Channel>;

/** Who and what is in the workspace, and the record of what the app did there. */
export class Workspace {
  readonly users = new Map<string, User>();
  readonly channels = new Map<string, Channel>();
  readonly calls: ApiCall[] = [];
  readonly pings: Ping[] = [];
  readonly violations: string[];
  readonly events = new EventEmitter<{ change: []; message: [Message] }>().setMaxListeners(0);
  readonly installation = new AppInstallation();
  readonly bot = this.addUser({ id: 'U0HOSTSTAND', name: 'Hoststand', role: 'bot' });
  readonly teamId: string;
  readonly origin: string;
  readonly clock: () => number;

  constructor(teamId: string, origin: string, clock: () => number, violations: string[]) {
    this.violations = violations;
    this.teamId = teamId;
    this.origin = origin;
    this.clock = clock;
  }

  addUser({ id, name, role = 'member', tz = 'America/New_York' }: NewUser): User {
    const user = { id: id ?? numbered('U', this.users.size), name, role, tz };
    this.users.set(user.id, user);
    return user;
  }

  addChannel({ id = numbered('C', this.channels.size), ...rest }: NewChannel): Channel {
    const channel = { botIsMember: true, private: false, ...rest, id };
    this.channels.set(id, channel);
    return channel;
  }

  user(id: string): User {
    const user = this.users.get(id);
    if (!user) throw new Rejection('user_not_found');
    return user;
  }

  teamOf(user: User): string {
    return user.role === 'outsider' ? 'T0OUTSIDE' : this.teamId;
  }

  dmWith(user: User): Channel {
    const id = `D${user.id.slice(1)}`;
    return (
      this.channels.get(id) ??
      this.addChannel({ id, name: 'directmessage', private: true, imWith: user.id })
    );
  }

  /** The conversation that the bot may write in, or the reason why it may not. */
  writable(id: string): Channel {
    const user = this.users.get(id);
    const channel = user ? this.dmWith(user) : this.channels.get(id);
    if (channel?.botIsMember) return channel;
    throw new Rejection(channel && !channel.private ? 'not_in_channel' : 'channel_not_found');
  }

  namesIn(content: unknown): Record<string, string> {
    const names: Record<string, string> = {};
    for (const [, id = ''] of JSON.stringify(content).matchAll(/<[@#](\w+)/g)) {
      const named = this.users.get(id) ?? this.channels.get(id);
      if (named) names[id] = named.name;
    }
    return names;
  }

  /** Takes note of a rejection, and lets any other error through. */
  noteRejection(where: string, error: unknown): Rejection {
    if (!(error instanceof Rejection)) throw error;
    if (error instanceof Malformed) this.violations.push(`${where}: ${error.message}`);
    return error;
  }

  changed(): void {
    this.events.emit('change');
  }
}

function numbered(prefix: string, count: number): string {
  return prefix + String(count + 1).padStart(8, '0');
}
