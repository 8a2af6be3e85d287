import { expect, test } from 'vitest';
import { ANA, openWebsite } from './website.js';

test.each([
  ['HTTP', false],
  ['Socket Mode', true],
])('the API, the page and Slack race for the last place, and one wins (%s)', async (_, socket) => {
  const { api, ask, reserve, prisma } = await openWebsite({ parties: 1, socket });
  const sources = [
    async (date) => {
      const { body } = await api('POST', '/reservations', { ...ANA, date, time: '23:00' });
      return body.status === 'confirmed' ? 'won' : body.code;
    },
    async (date) => {
      const { status, text } = await ask({ date, time: '18:00', email: `${date}@example.com` });
      return status === 303 ? 'won' : text.includes('no longer available') && 1101;
    },
    async (date) => {
      const { text } = await reserve(`book 2 for Bo at 6pm on ${date}`);
      return /BOBO-\d{5}/.test(text) ? 'won' : text.includes('code 1101') && 1101;
    },
  ];
  for (const round of [0, 1, 2]) {
    const date = `2027-01-1${round}`;
    const inTurn = sources.map((_source, n) => sources[(n + round) % sources.length]);
    const outcomes = await Promise.all(inTurn.map((source) => source(date)));
    expect(outcomes.toSorted()).toEqual([1101, 1101, 'won']);
    expect(await prisma.booking.count({ where: { day: new Date(date) } })).toBe(1);
  }
  // Each source also books when it is alone.
  for (const [n, source] of sources.entries()) expect(await source(`2027-01-2${n}`)).toBe('won');
});
