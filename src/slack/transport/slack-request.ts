import type { webApi } from '@slack/bolt';
import type { Conversation } from '../../booking/conversations/memory.js';
import type { Actor, Deps, RequestKey } from '../../booking/deps.js';
import type { ReadContext } from '../../booking/read-context.js';
import type { Role } from '../../domain/roles.js';
import type { Refusal } from '../../domain/refusal.js';
import type { Log } from '../../log.js';
import type { Modal } from '../views/form.js';
import type { Reply } from '../views/reply.js';
import type { SlackWorkspace } from '../workspaces/workspace.js';
import type { Feature } from './feature.js';
import type { SlackPerson } from './people.js';

/** What the Slack layer is given at start. */
export interface SharedServices {
  deps: Deps;
  log: Log;
  features: readonly Feature[];
  /** Where guests and the API reach this server, if that is known. */
  publicUrl: string | undefined;
  /** The host has seen the confirmation, so the job that would repeat it can go. */
  withdrawReceipt(receiptId: string): void;
  /** Draws App Home for this person. `state` is what its last drawing carried. */
  publishHome(request: SlackRequest, state: unknown, notice?: Reply): Promise<void>;
}

/** The same, with the workspace that a delivery is for. */
export interface Services extends SharedServices {
  workspace: SlackWorkspace;
  /** The workspace's client. It is made when first read, so read it only to call Slack. */
  readonly client: webApi.WebClient;
}

/** How a request was made. `forwarded` text was written by someone else, or for someone else. */
export type RequestOrigin = 'typed' | 'edited' | 'forwarded' | 'pressed';

/** One person's one request, already authorised. It is also a `ReadContext` for reading the book. */
export interface SlackRequest extends ReadContext {
  services: Services;
  deps: Deps;
  log: Log;
  person: SlackPerson;
  role: Role;
  /** The workspace has other restaurants. */
  hasOtherRestaurants: boolean;
  /** This request created the restaurant. */
  isNewRestaurant: boolean;
  /** Absent in App Home. */
  channelId: string | undefined;
  inDm: boolean;
  /** The thread that the message or the press was in, if any. */
  threadTs: string | undefined;
  /** The mention or DM itself. A mention outside a thread is answered in a thread under this. */
  messageTs: string | undefined;
  origin: RequestOrigin;
  /** Where this person's last lines here are remembered. Absent in App Home. */
  conversation: Conversation | undefined;
  /** For an edit, the id of the request key that the message had when it was first sent. */
  editOf: string | undefined;

  /**
   * Who is writing. The request key is this delivery's own unless another is given; null leaves it
   * off, for a change that is harmless to repeat and should act on today's state.
   */
  actor(key?: RequestKey | null): Actor;
  /** Says what became of one of several writes, by its key, when that one has failed. */
  explain(error: unknown, key: RequestKey | null): Promise<Refusal>;
  /** Answers. After a press it takes the place of the pressed message, where that is fitting. */
  reply(reply: Reply): Promise<void>;
  /** Answers in place of the pressed message even if that stays: for turning a page. */
  replace(reply: Reply): Promise<void>;
  /** Opens a modal, or redraws the open one. Where Slack allows none, `otherwise` is the answer. */
  showModal(modal: Modal, otherwise?: Reply): Promise<void>;
  /** Sends a file to the person's DM, or first tries this conversation if it is `shareable`. */
  sendFile(file: OutgoingFile): Promise<'here' | 'dm'>;
}

export interface OutgoingFile {
  name: string;
  title: string;
  content: Buffer;
  altText?: string;
  shareable?: boolean;
}
