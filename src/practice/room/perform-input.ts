import type { RequestListener } from 'node:http';
import type { GuestInbox } from '../guest-inbox.js';
import type { UploadedFile } from '../platform/files.js';
import { controlsOf, type Control, type StandIn } from '../stand-in.js';
import type { Channel, User } from '../types.js';
import type { PageUpload, RoomInput } from './room-input.js';
import type { RoomSnapshot, RoomUser } from './snapshot.js';

const MESSAGES_SHOWN = 200;
const SAMPLE_GUEST = '/reserve book 2 for Sam Sample at 6pm tomorrow +12025550143 sam@example.com';

export interface PracticeRoom extends Record<RoomUser, User> {
  standIn: StandIn;
  channel: Channel;
  inbox?: GuestInbox;
  /** Puts the sample restaurant back as it was. */
  reset: () => Promise<void>;
  /** The bot's own server, whose floor plan editor the room serves too. */
  app?: { url: string; web: RequestListener };
}

export function snapshotOf(room: PracticeRoom, seat: RoomUser): RoomSnapshot {
  const { standIn, channel } = room;
  const { user, messages, modal, home } = standIn.as(room[seat], channel);
  const dm = standIn.dmWith(user).id;
  const lastIn = (id: string) =>
    messages.filter((one) => one.channel === id).slice(-MESSAGES_SHOWN);
  const shown = [...lastIn(channel.id), ...lastIn(dm)];
  const inbox = room.inbox?.messages ?? [];
  return { me: user, users: standIn.users, channel, dm, messages: shown, modal, home, inbox };
}

export async function performInput(
  room: PracticeRoom,
  seat: RoomUser,
  step: RoomInput,
): Promise<unknown> {
  const { standIn } = room;
  const person = standIn.as(
    room[seat],
    step.kind === 'type' && step.inDm ? undefined : room.channel,
  );
  switch (step.kind) {
    case 'type': {
      const { text, threadTs, files } = step;
      return person.type(text, { threadTs, files: files.map(decode), echo: true });
    }
    case 'press':
    case 'choose': {
      const surface =
        [person.modal, person.home].find((view) => view?.id === step.surface) ??
        person.messages.find(({ ts }) => ts === step.surface);
      const which = ({ blockId, actionId }: Control) =>
        blockId === step.blockId && actionId === step.actionId;
      if (!surface || !controlsOf(surface).some(which)) {
        throw new Error('That changed just now. Have another look and try again.');
      }
      if (step.kind === 'press') return person.press(surface, which);
      const entry = step.entry.map((one) => ('base64' in one ? decode(one) : one));
      return person.choose(surface, which, entry);
    }
    case 'submit':
      return person.modal && person.submit();
    case 'close':
      return person.modal && person.closeModal();
    case 'home':
      return person.openHome();
    case 'guest-reply':
      return room.inbox?.reply(step.phone, step.text);
    case 'sample-guest':
      await standIn.as(room.manager, room.channel).type('/restaurant set texts on', { echo: true });
      return person.type(SAMPLE_GUEST, { echo: true });
    case 'reset':
      // In this order, so that whatever the fresh restaurant posts is kept.
      standIn.clear();
      room.inbox?.clear();
      return room.reset();
  }
}

function decode({ name, base64 }: PageUpload): UploadedFile {
  return { name, content: Buffer.from(base64, 'base64') };
}
