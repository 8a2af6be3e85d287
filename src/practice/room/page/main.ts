import type { RoomSnapshot, RoomUser } from '../snapshot.js';
import { ask } from './ask.js';
import { composeIn, dropExtras, replyTo, sendLine } from './composer.js';
import { send, sitAs } from './connection.js';
import { byId, el } from './dom.js';
import { EXAMPLES } from './examples.js';
import { showInbox } from './show-inbox.js';
import { showMessages } from './show-messages.js';
import { showModal, showView } from './show-view.js';

const TABS = ['channel', 'dm', 'home', 'inbox'] as const;
const SEATS = ['host', 'manager'] as const;
type Tab = (typeof TABS)[number];

const scroller = byId('scroller', HTMLElement);
const list = byId('messages', HTMLElement);
const home = byId('home-blocks', HTMLElement);

let tab: Tab = 'channel';
let latest: RoomSnapshot | undefined;
/** The newest message that has been on screen, by person and conversation. */
const readUpTo = new Map<string, string>();
let inboxReadUpTo = 0;

function show(snapshot: RoomSnapshot): void {
  latest = snapshot;
  const { me, users, channel, dm, messages } = snapshot;
  byId('channel', HTMLElement).textContent = `# ${channel.name}`;
  composeIn(tab === 'dm', tab === 'dm' ? 'Message Hoststand' : `Message #${channel.name}`);

  for (const [name, id] of [
    ['channel', channel.id],
    ['dm', dm],
  ] as const) {
    const here = messages.filter((message) => message.channel === id);
    const newest = here.at(-1)?.ts ?? '';
    const unread = newest > (readUpTo.get(me.id + id) ?? '');
    byId(name, HTMLElement).classList.toggle('unread', unread && name !== tab);
    if (name !== tab) continue;
    readUpTo.set(me.id + id, newest);
    showMessages(list, here, users, replyTo);
    // The scroller is laid out from the bottom, where it stays while pictures load.
    if (unread && !here.at(-1)?.threadTs) scroller.scrollTop = 0;
  }
  if (snapshot.home) showView(home, snapshot.home, users);
  else home.replaceChildren();
  showInbox(byId('inbox-list', HTMLElement), snapshot.inbox);
  const newestId = snapshot.inbox.at(-1)?.id ?? 0;
  if (tab === 'inbox') inboxReadUpTo = newestId;
  byId('inbox', HTMLElement).classList.toggle('unread', newestId > inboxReadUpTo);
  showModal(snapshot.modal, users);
}

function openTab(next: Tab): void {
  tab = next;
  document.body.dataset['tab'] = tab;
  for (const name of TABS) byId(name, HTMLElement).ariaPressed = String(name === tab);
  if (tab === 'home') send({ kind: 'home' });
  if (latest) show(latest);
  scroller.scrollTop = 0;
}

function takeSeat(seat: RoomUser): void {
  for (const name of SEATS) byId(name, HTMLElement).ariaPressed = String(name === seat);
  byId('examples', HTMLElement).replaceChildren(...EXAMPLES[seat].map(drawExample));
  dropExtras();
  sitAs(seat, show);
  openTab(tab);
}

function drawExample(text: string): HTMLElement {
  const button = el('button', {}, text);
  button.addEventListener('click', () => {
    if (tab === 'home' || tab === 'inbox') openTab('channel');
    sendLine(text);
  });
  return button;
}

function offerReset(): void {
  const plain = (text: string) => ({ type: 'plain_text', text }) as const;
  const question = {
    title: plain('Start again?'),
    text: plain('This clears the conversation and puts the sample restaurant back as it was.'),
    confirm: plain('Reset'),
    deny: plain('Keep going'),
  };
  ask(question, () => {
    send({ kind: 'reset' });
    dropExtras();
    openTab(tab);
  });
}

for (const name of TABS) byId(name, HTMLElement).addEventListener('click', () => openTab(name));
for (const name of SEATS) byId(name, HTMLElement).addEventListener('click', () => takeSeat(name));
byId('reset', HTMLElement).addEventListener('click', offerReset);
byId('sample-guest', HTMLElement).addEventListener('click', () => send({ kind: 'sample-guest' }));
takeSeat('host');
