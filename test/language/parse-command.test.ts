import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const entry = new URL('../../src/cli/parse.ts', import.meta.url);
const script = `process.exitCode = await (await import('${entry}')).runParse(process.argv.slice(1));`;

function parse(args, input = '') {
  const node = ['--import', 'tsx', '--input-type=module', '--eval', script, '--'];
  return spawnSync(process.execPath, [...node, ...args], { input, encoding: 'utf8' });
}

describe('hoststand parse', { timeout: 60_000 }, () => {
  it('prints one line for each line, blank ones too', () => {
    const input = 'book 4 for Ana at 7:15 tomorrow note: cake\r\n\n2 for Bo 3/4';
    const { status, stdout } = parse(['--now', '2026-12-18T15:00', '--locale', 'en-GB'], input);
    expect(status).toBe(0);
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      {
        intent: 'book',
        name: 'Ana',
        size: 4,
        date: '2026-12-19',
        time: '19:15',
        notes: 'cake',
        ask: [],
      },
      { intent: 'book', ask: ['name', 'size', 'date', 'time'] },
      { intent: 'book', name: 'Bo', size: 2, date: '2027-04-03', ask: ['time'] },
    ]);
  });

  it('puts an instant on the clock of --tz', () => {
    const { stdout } = parse(['--now', '2026-12-18T20:00Z', '--tz', 'Pacific/Auckland'], 'today');
    expect(JSON.parse(stdout).date).toBe('2026-12-19');
  });

  it.each(['--now=friday', '--tz=Mars/Olympus', '--locale=en_', '--loud'])('refuses %s', (flag) => {
    const { status, stdout, stderr } = parse([flag]);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.split('\n')[0]).toContain(flag.split('=')[0]);
  });
});
