import type { RoomUser } from '../snapshot.js';

export const EXAMPLES: Record<RoomUser, string[]> = {
  host: [
    '/reserve book 4 for Ana at 7:15 tomorrow',
    '/reserve make that 3',
    '/reserve',
    '/reserve today',
    '/reserve any allergies tomorrow?',
    '/reserve availability 4 friday',
    '/reserve walk-in 2',
    '/reserve floor',
    '@Hoststand find ana',
    '/reserve help',
  ],
  manager: [
    '/inventory week',
    '/inventory no lunch on mondays',
    '/inventory add 15:00-17:00 size 4 parties 3',
    '/inventory undo',
    '/inventory list',
    '/inventory',
    '/restaurant floorplan',
    '/restaurant settings',
    '/restaurant report',
    '/restaurant export',
  ],
};
