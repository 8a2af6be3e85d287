import type { Message, User, View } from '../types.js';

export type RoomUser = 'host' | 'manager';

/** A text or mail to a guest, or their reply by text. */
export interface InboxMessage {
  id: number;
  at: number;
  kind: 'text' | 'reply' | 'mail';
  address: string;
  subject?: string | undefined;
  body: string;
}

/** All that the page shows to one person. It is sent whole at every change. */
export interface RoomSnapshot {
  me: User;
  users: User[];
  channel: { id: string; name: string };
  dm: string;
  messages: Message[];
  modal: View | undefined;
  home: View | undefined;
  inbox: InboxMessage[];
}
