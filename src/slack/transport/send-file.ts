import type { webApi } from '@slack/bolt';
import { Refusal } from '../../domain/refusal.js';
import type { Log } from '../../log.js';
import type { OutgoingFile } from './slack-request.js';

interface Recipient {
  userId: string;
  channelId: string | undefined;
  threadTs: string | undefined;
}

export async function sendFile(
  client: webApi.WebClient,
  log: Log,
  to: Recipient,
  file: OutgoingFile,
) {
  const upload = async (channelId: string | undefined) => {
    const { name: filename, title, content, altText } = file;
    if (!channelId) return false;
    const place =
      to.threadTs && channelId === to.channelId
        ? { channel_id: channelId, thread_ts: to.threadTs }
        : { channel_id: channelId };
    return client
      .filesUploadV2({ ...place, filename, title, file: content, alt_text: altText })
      .then(() => true, failed);
  };
  const failed = (err: unknown) => {
    log.warn({ err }, 'upload failed');
    return false;
  };

  if (file.shareable && (await upload(to.channelId))) return 'here';
  const dm = await client.conversations.open({ users: to.userId }).then(
    ({ channel }) => channel?.id,
    (error: unknown) => void failed(error),
  );
  if (await upload(dm)) return dm === to.channelId ? 'here' : 'dm';
  const message =
    'Slack would not take the file. Try again, or ask an admin whether this workspace allows uploads.';
  throw new Refusal('slackUnavailable', message);
}
