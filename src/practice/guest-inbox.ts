import { EventEmitter } from 'node:events';
import type { InboxMessage } from './room/snapshot.js';
import { startTwilio } from './twilio.js';

export type GuestInbox = Awaited<ReturnType<typeof openGuestInbox>>;

const MESSAGES_KEPT = 200;

/** Collects the texts and mail that guests would get, and texts back as them. */
export async function openGuestInbox(clock: () => number) {
  const messages: InboxMessage[] = [];
  const changes = new EventEmitter().setMaxListeners(0);
  let lastId = 0;
  function add(message: Omit<InboxMessage, 'id' | 'at'>): void {
    messages.push({ ...message, id: ++lastId, at: clock() });
    messages.splice(0, messages.length - MESSAGES_KEPT);
    changes.emit('change');
  }
  const twilio = await startTwilio((message) => {
    add({ kind: 'text', address: message.To, body: message.Body });
    // The app may be stopping.
    twilio.report(message, 'delivered').catch(() => {});
  });
  return {
    twilio,
    messages,
    takeMail({ to, subject, text }: { to: string; subject?: string | undefined; text?: unknown }) {
      add({ kind: 'mail', address: to, subject, body: typeof text === 'string' ? text : '' });
    },
    reply(phone: string, body: string) {
      add({ kind: 'reply', address: phone, body });
      return twilio.reply(phone, body);
    },
    clear() {
      messages.length = 0;
      twilio.blocked.clear();
      changes.emit('change');
    },
    /** Gives the function that stops listening. */
    onChange(listener: () => void) {
      changes.on('change', listener);
      return () => void changes.off('change', listener);
    },
  };
}
