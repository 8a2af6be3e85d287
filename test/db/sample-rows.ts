import { randomUUID } from 'node:crypto';

export function addRestaurant(prisma, name = 'Sample Bistro') {
  return prisma.restaurant.create({
    data: { workspaceId: 'T1', name, slug: randomUUID(), settings: {}, createdAt: new Date(0) },
  });
}

export function bookingRow(restaurant, number, extra = {}) {
  return {
    id: randomUUID(),
    workspaceId: restaurant.workspaceId,
    restaurantId: restaurant.id,
    code: `ANNA-${String(number).padStart(5, '0')}`,
    name: 'Ana Sample',
    size: 2,
    day: new Date('2027-03-05'),
    minute: 1155,
    startsAt: new Date('2027-03-05T19:15Z'),
    endsAt: new Date('2027-03-05T20:15Z'),
    customStay: false,
    status: 'confirmed',
    source: 'slack',
    pinned: false,
    version: 1,
    createdBy: 'U1',
    createdAt: new Date('2027-03-01T10:00:00.123Z'),
    ...extra,
  };
}
