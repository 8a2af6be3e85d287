import type { RoomUser } from '../snapshot.js';

export const EXAMPLES: Record<RoomUser, string[]> = {
  host: [
    '/reserve book 4 for Ana at 7:15 tomorrow',
    '/reserve',
    '/reserve today',
    '/reserve availability 4 friday',
    '/reserve walk-in 2',
    '/reserve floor',
    '@Hoststand find ana',
    '/reserve help',
  ],
  manager: [
    '/inventory list',
    '/inventory',
    '/inventory friday',
    '/inventory add 15:00-17:00 size 4 parties 3',
    '/inventory tables',
    '/restaurant settings',
    '/restaurant report',
    '/restaurant export',
  ],
};
