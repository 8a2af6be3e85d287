import type { webApi } from '@slack/bolt';
import { Refusal } from '../../../domain/refusal.js';
import { FILE_LIMITS, readCapped, tooLarge, unreadable } from '../../../files/import/limits.js';
import { slackErrorOf } from '../../transport/responder.js';

const FILE_ORIGINS = ['https://files.slack.com', 'https://files.slack-gov.com'];
const TIMEOUT_MS = 30_000;
const MOST_REDIRECTS = 3;

export interface Download {
  name: string;
  bytes: Buffer;
}

const signInPage = () =>
  unreadable(
    'Slack sent a sign-in page instead of the file, and nothing was stored. Check that the app has the files:read scope, and upload it again.',
  );

/** A file that was shared with the bot. Its address comes from Slack's API, never from a payload. */
export async function downloadFile(client: webApi.WebClient, fileId: string): Promise<Download> {
  try {
    const { file = {} } = await client.files.info({ file: fileId });
    if ((file.size ?? 0) > FILE_LIMITS.bytes) throw tooLarge('bytes');
    const address = file.url_private_download ?? file.url_private ?? '';
    if (!URL.canParse(address) || !isSlack(client, new URL(address))) {
      throw unreadable('That file is not kept in Slack. Download it, and upload the file itself.');
    }
    return { name: file.name ?? 'the file', bytes: await fetchFile(client, new URL(address)) };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = slackErrorOf(error);
    if (cause === 'file_not_found' || cause === 'file_deleted') {
      throw unreadable('That file is no longer in Slack. Upload it again.');
    }
    const message =
      cause === 'missing_scope'
        ? 'The app may not read files. Add the files:read scope, and reinstall it.'
        : "I couldn't download the file from Slack, and nothing was stored. Try again.";
    throw new Refusal('slackUnavailable', message);
  }
}

/** The token goes nowhere else. */
function isSlack(client: webApi.WebClient, { origin }: URL): boolean {
  return FILE_ORIGINS.includes(origin) || origin === new URL(client.slackApiUrl).origin;
}

async function fetchFile(client: webApi.WebClient, first: URL): Promise<Buffer> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const headers = { authorization: `Bearer ${client.token}` };
  let url = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS && isSlack(client, url); redirects++) {
    const response = await fetch(url, { headers, signal, redirect: 'manual' });
    const isPage = response.headers.get('content-type')?.includes('text/html');
    if (response.ok && !isPage) {
      const bytes = response.body ? await readCapped(response.body) : Buffer.alloc(0);
      if (/^\s*<(!doctype html|html)/i.test(bytes.toString('utf8', 0, 200))) break;
      return bytes;
    }
    await response.body?.cancel();
    if (response.status >= 404) throw new Error(`The download answered ${response.status}`);
    const next = response.headers.get('location');
    if (!next) break;
    url = new URL(next, url);
  }
  throw signInPage();
}
