import { once } from 'node:events';
import { createServer } from 'node:http';
import { webApi } from '@slack/bolt';
import { expect, onTestFinished, test } from 'vitest';
import { portOf } from '../../../src/practice/port-of.js';
import { downloadFile } from '../../../src/slack/features/files/download-file.js';

async function serve(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${portOf(server)}`;
}

test('the token goes to Slack alone, and a download is capped whatever its stated size', async () => {
  let strayRequests = 0;
  const elsewhere = await serve((_request, response) => response.end(String(++strayRequests)));
  let address = '';
  const slack = await serve(({ url, headers }, response) => {
    const file = { name: 'a.csv', size: 1, url_private_download: address };
    if (url.startsWith('/api')) response.end(JSON.stringify({ ok: true, file }));
    else if (url === '/away') response.writeHead(302, { location: elsewhere }).end();
    else if (url === '/moved') response.writeHead(302, { location: '/file' }).end();
    else response.end(url === '/huge' ? Buffer.alloc(21 * 2 ** 20) : headers.authorization);
  });
  const client = new webApi.WebClient('xoxb-test', { slackApiUrl: `${slack}/api/` });
  const download = (from) => {
    address = from;
    return downloadFile(client, 'F1');
  };

  expect(String((await download(`${slack}/moved`)).bytes)).toBe('Bearer xoxb-test');
  await expect(download(elsewhere)).rejects.toThrow('not kept in Slack');
  await expect(download(`${slack}/away`)).rejects.toThrow('sign-in page');
  await expect(download(`${slack}/huge`)).rejects.toThrow('larger than 20 MB');
  expect(strayRequests).toBe(0);
});
