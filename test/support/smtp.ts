import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';

export interface Mail {
  /** The envelope's recipients. */
  to: string[];
  /** By lower-case name, unfolded. */
  headers: Record<string, string>;
  subject: string;
  text: string;
  /** The calendar attachment, unfolded. */
  calendar: string | undefined;
}

/** A real SMTP server on loopback, for one test. Pass `config` to `openWorkspace`. */
export async function startSmtp() {
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    allowInsecureAuth: true,
    onAuth({ username }, _session, done) {
      smtp.logins++;
      done(null, { user: username });
    },
    onMailFrom: (_address, _session, done) => done(refusalAt('MAIL FROM')),
    onRcptTo(_address, _session, done) {
      smtp.attempts++;
      const responseCode = smtp.refuseWith;
      if (responseCode) return done(Object.assign(new Error('Refused'), { responseCode }));
      void smtp.stall.then(() => done(refusalAt('RCPT TO')));
    },
    onData(stream, session, done) {
      void stream.toArray().then((chunks) => {
        if (refusalAt('DATA')) return done(refusalAt('DATA'));
        const to = session.envelope.rcptTo.map(({ address }) => address);
        smtp.mails.push(readMail(to, Buffer.concat(chunks).toString('latin1')));
        done();
      });
    },
  });
  function refusalAt(command: string) {
    if (smtp.refusal?.command !== command) return undefined;
    const { responseCode, text = 'Refused' } = smtp.refusal;
    return Object.assign(new Error(text), { responseCode });
  }
  server.on('error', () => {});
  const listen = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => new Promise<void>((resolve) => server.server.close(() => resolve()));
  await listen(0);
  const { port } = server.server.address();
  const smtp = {
    config: { SMTP_URL: `smtp://127.0.0.1:${port}`, MAIL_FROM: 'Bookings <book@example.com>' },
    mails: [] as Mail[],
    attempts: 0,
    logins: 0,
    /** While set, `MAIL FROM`, `RCPT TO` or `DATA` gets this answer. */
    refusal: undefined as { command: string; responseCode: number; text?: string } | undefined,
    /** While set, every recipient gets this status. */
    refuseWith: undefined as number | undefined,
    /** Every recipient waits for this. */
    stall: Promise.resolve() as Promise<unknown>,
    goDown: close,
    comeBack: () => listen(port),
  };
  onTestFinished(close);
  return smtp;
}

function readMail(to: string[], raw: string): Mail {
  const whole = readPart(raw);
  const boundary = /boundary="(.+?)"/.exec(whole.headers['content-type'])?.[1];
  const parts = boundary ? whole.body.split(`--${boundary}`).slice(1, -1).map(readPart) : [whole];
  const content = (type: string) => {
    const part = parts.find(({ headers }) => headers['content-type'].startsWith(type));
    return part && decode(part.body, part.headers['content-transfer-encoding']);
  };
  const subject = whole.headers.subject
    .replaceAll('?= =?', '?==?')
    .replace(/=\?UTF-8\?([QB])\?(.*?)\?=/gi, (_word, how, text) =>
      how === 'B' ? decode(text, 'base64') : decode(text.replaceAll('_', ' '), 'quoted-printable'),
    );
  return {
    to,
    headers: whole.headers,
    subject,
    text: content('text/plain')!.replaceAll('\r\n', '\n'),
    calendar: content('text/calendar')?.replaceAll('\r\n ', ''),
  };
}

function readPart(raw: string) {
  const [head, body] = raw.trimStart().split(/\r\n\r\n(.*)/s);
  const lines = head.replace(/\r\n\s+/g, ' ').split('\r\n');
  const pairs = lines.map((line) => line.split(/: ?(.*)/));
  return { headers: Object.fromEntries(pairs.map(([k, v]) => [k.toLowerCase(), v])), body };
}

function decode(body: string, encoding: string) {
  if (encoding === 'base64') return Buffer.from(body, 'base64').toString();
  if (encoding !== 'quoted-printable') return body;
  const bytes = body
    .replaceAll('=\r\n', '')
    .replace(/=([\dA-F]{2})/g, (_escape, hex) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}
