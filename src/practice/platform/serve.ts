import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import type { ApiCall } from '../types.js';
import type { Fault } from './faults.js';
import type { Platform } from './platform.js';
import { Malformed, parseJson, parseOrReject, Rejection } from './rejection.js';
import { respond } from './respond.js';
import { callMethod } from './web-api.js';

const JSON_FIELDS = new Set(['blocks', 'view', 'metadata', 'files']);
const SIGN_IN_PAGE =
  '<!DOCTYPE html><html><title>Sign in</title><p>Sign in to see this file.</html>';
const argsSchema = z.record(z.string(), z.unknown());

interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body: string | Buffer;
}

/** Answers one request from the app: Web API, response URL, upload or download. */
export async function serve(
  platforms: readonly [Platform, ...Platform[]],
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [, teamId, path = ''] = /^(?:\/team\/(\w+))?(.*)/.exec(request.url ?? '') ?? [];
  const [, area = '', name = ''] = path.split(/[/?]/);
  const call: ApiCall = { method: area === 'api' ? name : area, args: {} };
  const bytes = await readBody(request);
  const form = new URLSearchParams(area === 'api' ? bytes.toString() : '');
  const secret = form.get('code') ?? form.get('token') ?? bearerOf(request);
  // A Web API call is for the workspace of its token. Other addresses name theirs.
  const platform =
    platforms.find(({ workspace }) =>
      area === 'api' ? workspace.installation.issued(secret) : workspace.teamId === teamId,
    ) ?? platforms[0];
  const { workspace, faults } = platform;
  const fault = faults.take(call.method);
  let answer: Answer | undefined;
  try {
    if (area === 'api' || area === 'response_url') call.args = readArgs(request, bytes);
    if (fault && fault !== 'lost-answer') answer = answerWithFault(fault, call);
    else if (area === 'api') answer = answerMethod(platform, request, call);
    else if (area === 'response_url') {
      respond(platform, platform.grants.spendResponseUrl(name), call.args);
      answer = json({ ok: true });
    } else if (area === 'upload') answer = await upload(platform, request, name, bytes);
    else if (area === 'download') answer = download(platform, request, name);
    else throw new Rejection('not_found');
  } catch (error) {
    const { code, message } = workspace.noteRejection(call.method, error);
    call.error = code;
    const body = { ok: false, error: code, response_metadata: { messages: [message] } };
    answer = { ...json(body), status: area === 'api' ? 200 : 400 };
  }
  workspace.calls.push(call);
  if (fault === 'lost-answer') response.destroy();
  else if (answer) response.writeHead(answer.status ?? 200, answer.headers).end(answer.body);
  workspace.changed();
}

async function readBody(request: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function readArgs(request: IncomingMessage, bytes: Buffer): ApiCall['args'] {
  if (request.headers['content-type']?.includes('json')) {
    return parseOrReject(argsSchema, parseJson(bytes.toString()));
  }
  const fields = [...new URLSearchParams(bytes.toString())];
  return Object.fromEntries(
    fields.map(([key, value]) => [key, JSON_FIELDS.has(key) ? parseJson(value) : value]),
  );
}

function answerMethod(platform: Platform, request: IncomingMessage, call: ApiCall): Answer {
  const { token, ...args } = call.args;
  call.args = args;
  const result = callMethod(platform, call.method, token ?? bearerOf(request), args);
  return json({ ok: true, ...result }, { 'x-oauth-scopes': platform.scopes.join(',') });
}

function answerWithFault(fault: Exclude<Fault, 'lost-answer'>, call: ApiCall): Answer | undefined {
  if (fault === 'no-answer') {
    call.error = fault;
    return undefined;
  }
  if ('error' in fault) throw new Rejection(fault.error);
  const { status } = fault;
  call.error = `http_${status}`;
  if (status !== 429) return { status, body: 'Server error' };
  const wait = String(('retryAfter' in fault ? fault.retryAfter : undefined) ?? 1);
  return { ...json({ ok: false, error: 'ratelimited' }, { 'retry-after': wait }), status };
}

async function upload(
  { files }: Platform,
  request: IncomingMessage,
  id: string,
  bytes: Buffer,
): Promise<Answer> {
  const file = files.get(id);
  const type = request.headers['content-type'] ?? '';
  let content = bytes;
  if (type.startsWith('multipart/')) {
    const form = new Response(new Uint8Array(bytes), { headers: { 'content-type': type } });
    const part = (await form.formData()).get('body') ?? '';
    content = typeof part === 'string' ? Buffer.from(part) : Buffer.from(await part.arrayBuffer());
  }
  if (content.length !== file.info.size) {
    throw new Malformed('bad_length', `announced ${file.info.size} bytes, sent ${content.length}`);
  }
  file.content = content;
  return { body: `OK - ${content.length}` };
}

function download(platform: Platform, request: IncomingMessage, id: string): Answer {
  const allowed =
    bearerOf(request) === platform.workspace.installation.botToken &&
    platform.scopes.includes('files:read');
  if (!allowed || platform.faults.signInPage) {
    return { headers: { 'content-type': 'text/html; charset=utf-8' }, body: SIGN_IN_PAGE };
  }
  const { info, content = Buffer.alloc(0) } = platform.files.get(id);
  const headers = { 'content-type': info.mimetype, 'content-length': String(content.length) };
  return { headers, body: content };
}

function bearerOf(request: IncomingMessage): string | undefined {
  return request.headers.authorization?.replace(/^Bearer /, '');
}

function json(body: object, headers?: Answer['headers']): Answer {
  return {
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  };
}
