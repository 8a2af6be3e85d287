import { parseArgs } from 'node:util';
import { readLines } from '../read-lines.js';
import { readConfig, SetupError } from './config.js';
import { startPractice } from './start-practice.js';

const USAGE = `Usage: hoststand say [--as host|manager] "/reserve book 4 for Ana at 7:15 tomorrow"

Runs one command against the practice restaurant, and prints the reply. With none, runs each line
of standard input. Text without a slash is sent as a DM. You are the manager unless you say --as host.
`;

export async function runSay(args: string[]): Promise<number> {
  const options = {
    as: { type: 'string', default: 'manager' },
    help: { type: 'boolean', short: 'h' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  if (values.as !== 'host' && values.as !== 'manager')
    throw new SetupError('--as takes host or manager.');

  const practice = await startPractice(readConfig(process.env));
  try {
    const person = practice.standIn.as(practice[values.as], practice.channel);
    const fromInput = positionals.length === 0;
    for await (const typed of fromInput ? readLines(process.stdin) : [positionals.join(' ')]) {
      const line = typed.trim();
      if (line === '') continue;
      const reply = await (line.startsWith('/') ? person.command(line) : person.dm(line));
      process.stdout.write(`${reply.text}\n${fromInput ? '\n' : ''}`);
      if (person.modal) await person.closeModal();
    }
  } finally {
    await practice.stop();
  }
  return 0;
}
