import type { PageUpload, RoomInput } from '../room-input.js';
import type { RoomSnapshot, RoomUser } from '../snapshot.js';
import { byId } from './dom.js';

const STOPPED = 'The practice room has stopped. Start it again with npm start.';
const trouble = byId('trouble', HTMLElement);

let seat: RoomUser = 'host';
let source: EventSource | undefined;
let queue = Promise.resolve();

export function sitAs(next: RoomUser, show: (snapshot: RoomSnapshot) => void): void {
  seat = next;
  source?.close();
  source = new EventSource(`/snapshots/${seat}`);
  source.addEventListener('open', () => tell(''));
  source.addEventListener('error', () => tell(STOPPED));
  source.addEventListener('message', ({ data }: MessageEvent<string>) => {
    // oxlint-disable-next-line typescript/no-unsafe-argument -- our own server wrote it, from the same type
    show(JSON.parse(data));
  });
}

/** One at a time and in order, or a submission could overtake the last thing typed into its form. */
export function send(step: RoomInput | Promise<RoomInput>): void {
  const url = `/steps/${seat}`;
  const headers = { 'content-type': 'application/json' };
  queue = queue
    .then(async () => {
      const response = await fetch(url, {
        method: 'POST',
        headers,
        body: JSON.stringify(await step),
      });
      return tell(await response.text());
    })
    .catch((error: unknown) => tell(error instanceof TypeError ? STOPPED : String(error)));
}

export function readUploads(input: HTMLInputElement): Promise<PageUpload[]> {
  return Promise.all(Array.from(input.files ?? [], readUpload));
}

function readUpload(file: File): Promise<PageUpload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('error', () => reject(new Error(`${file.name} could not be read.`)));
    reader.addEventListener('load', () => {
      const url = typeof reader.result === 'string' ? reader.result : '';
      resolve({ name: file.name, base64: url.split(';base64,')[1] ?? '' });
    });
    reader.readAsDataURL(file);
  });
}

function tell(text: string): void {
  trouble.textContent = text;
  // Shown afresh each time, which lifts it above a modal that opened since.
  trouble.togglePopover(false);
  trouble.togglePopover(text !== '');
}
