import type { CheckedBlock, ViewSpec } from './block-kit/blocks.js';
import type { Option } from './block-kit/elements.js';

export type UserRole = 'admin' | 'member' | 'guest' | 'outsider' | 'bot';

export interface User {
  readonly id: string;
  name: string;
  role: UserRole;
  tz: string;
  /** Their presses name this workspace, as they may in a channel that workspaces share. */
  namedTeamId?: string;
}

export interface Channel {
  readonly id: string;
  name: string;
  botIsMember: boolean;
  private: boolean;
  /** Set on a DM: the one person in it with the bot. */
  readonly imWith?: string;
}

export interface FileInfo {
  id: string;
  name: string;
  title: string;
  mimetype: string;
  filetype: string;
  size: number;
  url_private: string;
  url_private_download: string;
}

/** What one control holds, in the shape of an entry of `view.state.values`. */
export interface FieldState {
  type: string;
  value?: string | null;
  selected_date?: string | null;
  selected_time?: string | null;
  selected_option?: Option | null;
  selected_options?: Option[];
  selected_users?: string[];
  files?: FileInfo[];
}

export type Values = Record<string, Record<string, FieldState>>;

/** Messages and views are snapshots: one kept from before an update still has its old buttons. */
export interface Message {
  type: 'message';
  ts: string;
  channel: string;
  user: string;
  text: string;
  blocks: CheckedBlock[];
  files: FileInfo[];
  /** Names of the people and channels that it mentions, by id. */
  names: Record<string, string>;
  threadTs?: string | undefined;
  /** Set on an ephemeral message: the one person who sees it. */
  visibleTo?: string | undefined;
  metadata?: unknown;
  /** The delivery whose ack or response URL wrote it. */
  answers?: string | undefined;
}

export type View = ViewSpec & {
  id: string;
  hash: string;
  user: string;
  values: Values;
  /** By block_id. */
  errors: Record<string, string>;
  names: Record<string, string>;
};

export type MessageOrView = Message | View;

export interface ApiCall {
  /** A Web API method, or `response_url`, `upload` or `download`. */
  method: string;
  args: Record<string, unknown>;
  error?: string;
}

export interface Ping {
  /** A user id, or `channel`, `here` or `everyone`. */
  who: string;
  channel: string;
  ts: string;
}

export interface DeliveryRecord {
  id: string;
  type: 'slash_commands' | 'interactive' | 'events_api';
  payload: Record<string, unknown>;
  /** The conversation it came from. */
  channel?: string | undefined;
  /** The message that an event is about. */
  ts?: string | undefined;
  /** The view that it submits. */
  submits?: string | undefined;
}
