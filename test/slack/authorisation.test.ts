import { expect, test } from 'vitest';
import { features } from '../../src/slack/features/all.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

const presses = features.flatMap((feature) => feature.presses ?? []);
const submissions = features.flatMap((feature) => feature.submissions ?? []);
const subcommands = features.flatMap((feature) => Object.keys(feature.subcommands ?? {}));

/** Spelled out here, so that a listener that loses its role fails the test. */
const STAFF_PRESSES =
  `week-page inventory-history-page commands run choose-restaurant dismiss book walk-in booking-form redraw-booking-form
  free-times list show pick act-on step extend undo apply-edit edit-form cancel-form find-page guest
  guest-page guest-form join-waitlist waitlist-form redraw-waitlist-form waitlist-take
  waitlist-remove waitlist-restore waitlist-page home home-day walk-in-form inventory-page
  week-page inventory-history-page
  add-chair answer-change floor table-page texts text-consent waitlist-text`.split(/\s+/);
const STAFF_FORMS = ['booking', 'cancel', 'guest', 'waitlist', 'walk-in'];
const STAFF_SUBCOMMANDS = ['use', 'list', 'page', 'texts'];

const MANAGERS_INVENTORY = [
  '',
  'add 12:00-14:00 size 2 parties 1',
  'edit 17:00-22:00 size 4 parties 9',
  'remove 17:00-22:00 size 4',
  'close 2026-12-25',
  'open 2026-12-25',
  'pause tomorrow',
  'resume',
  'covers 20',
  'extra 7:30pm tomorrow size 4',
  'table add T9 seats 4',
  'table edit T1 seats 6',
  'table remove T2',
  'table block T2',
  'table unblock T2',
].map((text) => `/inventory ${text}`);

const SECRET_NAME = 'Zebedee';

/** A restaurant with one of everything, and an empty second one. */
async function furnish({ oauth = false } = {}) {
  const workspace = await openWorkspace({
    oauth,
    setUp: [
      '/inventory add 17:00-22:00 size 4 parties 1',
      '/inventory extra 9pm tomorrow size 2',
      '/inventory table add T1-T2 seats 4',
      '/inventory table block T2 9pm-10pm',
      '/restaurant key',
    ],
  });
  const { reserve, prisma, slack, manager, database } = workspace;
  const code = codeIn(await reserve(`4 for ${SECRET_NAME} at 7 202-555-0143`));
  await reserve(`waitlist 2 for ${SECRET_NAME} Junior at 7pm`);
  const { id: restaurantId } = await prisma.restaurant.findFirstOrThrow();
  const uptown = slack.as(manager.user, slack.addChannel({ name: 'uptown', botIsMember: true }));
  await uptown.command('/restaurant add Uptown');
  const otherRestaurant = await prisma.restaurant.findFirstOrThrow({ where: { name: 'Uptown' } });

  const models = [
    'booking',
    'guest',
    'inventoryRange',
    'adjustment',
    'diningTable',
    'tableBlock',
    'waitlistEntry',
    'apiKey',
    'inventoryChange',
  ];
  const rows = await Promise.all(models.map((model) => prisma[model].findFirstOrThrow()));
  const { rows: tables } = await database.pool.query(`
    SELECT table_name FROM information_schema.columns
    WHERE table_schema = 'public' AND column_name = 'restaurant_id' ORDER BY 1`);
  const parts = tables.map(
    ({ table_name: name }) => `SELECT t::text FROM ${name} t WHERE restaurant_id = $1`,
  );
  const everything = `SELECT t::text FROM restaurants t WHERE id = $1 UNION ${parts.join(' UNION ')} ORDER BY 1`;
  const dump = async () => (await database.pool.query(everything, [restaurantId])).rows;
  return {
    ...workspace,
    code,
    restaurantId,
    otherRestaurantId: otherRestaurant.id,
    uptown,
    ids: rows.map(({ id }) => id),
    dump,
  };
}

/** One value that suits most schemas, with this id wherever an id goes. */
function valueWith(id, ids) {
  const day = '2026-12-18';
  return {
    id,
    keptId: id,
    otherId: ids[1],
    blockId: ids[5],
    from: id,
    command: '/reserve',
    text: 'show',
    step: 'cancel',
    day,
    as: 'text',
    askedAt: 0,
    accepts: true,
    edit: { size: 2 },
    draft: {},
    of: [day, day],
    fileId: 'F0',
    choices: {},
    addPlaces: false,
    fields: [],
    statusWords: [],
    shown: {},
    editing: { id, version: 1, base: {} },
    seen: { name: '', phone: '', email: '', allergies: '', tags: '', notes: '' },
  };
}

const changesWith = (id) => [
  [{ kind: 'remove-adjustment', id }],
  [{ kind: 'undo', changeId: id }],
  [{ intent: 'cancel', id }],
];

function valuesFor({ id: name, schema }, ids) {
  const candidates = [...ids.flatMap((id) => [valueWith(id, ids), id, ...changesWith(id)]), null];
  const accepted = candidates.filter((value) => schema.safeParse(value).success);
  expect(accepted, `a value for ${name}`).not.toEqual([]);
  const distinct = new Map(accepted.map((value) => [JSON.stringify(schema.parse(value)), value]));
  return [...distinct.values()];
}

async function press(person, listener, restaurantId, value) {
  const reply = await person.forgeAction({
    action_id: `${listener.id}/${restaurantId}`,
    value: JSON.stringify(value),
  });
  if (person.modal) await person.closeModal();
  return reply.text;
}

async function submit(person, listener, restaurantId, data) {
  const typed = { name: 'Forged', size: '2', date: '2026-12-18', time: '1200', seats: '2' };
  const values = Object.fromEntries(
    Object.entries(typed).map(([field, value]) => [
      field,
      { value: { type: 'plain_text_input', value } },
    ]),
  );
  const reply = await person.forgeSubmission({
    callback_id: listener.id,
    private_metadata: JSON.stringify({ restaurantId, data }),
    values,
  });
  return reply.text + JSON.stringify(reply.ackBody ?? null);
}

test.each(['guest', 'outsider'])('a Slack %s is refused by every listener', async (role) => {
  const { person, restaurantId, ids, code, dump } = await furnish();
  const stranger = person('stranger', role);
  const before = await dump();
  const answers = [];
  for (const listener of presses)
    answers.push(await press(stranger, listener, restaurantId, valuesFor(listener, ids)[0]));
  for (const listener of submissions)
    answers.push(await submit(stranger, listener, restaurantId, valueWith(ids[0], ids)));
  for (const line of ['/reserve', `/reserve show ${code}`, '/inventory list', '/restaurant list']) {
    answers.push((await stranger.command(line)).text);
  }
  answers.push((await stranger.mention(`cancel ${code}`)).text, (await stranger.dm('today')).text);
  answers.push((await stranger.openHome()).text);

  for (const answer of answers) expect(answer).toContain('code 1400');
  expect(answers.join()).not.toContain(SECRET_NAME);
  expect(await dump()).toEqual(before);
});

test("a host is refused whatever is a manager's, and nothing else", async () => {
  const { host, restaurantId, ids, dump } = await furnish();
  const pressOf = (listener) => press(host, listener, restaurantId, valuesFor(listener, ids)[0]);
  const submitOf = (listener) => submit(host, listener, restaurantId, valueWith(ids[0], ids));
  const type = async (line) => (await host.command(line)).text;
  const attempts = [
    ...presses.map((one) => [one.id, STAFF_PRESSES.includes(one.id), () => pressOf(one)]),
    ...submissions.map((one) => [one.id, STAFF_FORMS.includes(one.id), () => submitOf(one)]),
    ...subcommands.map((word) => [
      word,
      STAFF_SUBCOMMANDS.includes(word),
      () => type(`/restaurant ${word}`),
    ]),
    ...['/restaurant page open', ...MANAGERS_INVENTORY].map((line) => [
      line,
      false,
      () => type(line),
    ]),
    ...['list', 'friday', 'tables'].map((word) => [word, true, () => type(`/inventory ${word}`)]),
  ];
  const before = await dump();
  for (const [name, , attempt] of attempts.filter(([, allowed]) => !allowed)) {
    expect(await attempt(), name).toContain('code 1401');
  }
  expect(await dump()).toEqual(before);
  for (const [name, , attempt] of attempts.filter(([, allowed]) => allowed)) {
    expect(await attempt(), name).not.toMatch(/code 1[45]0\d/);
  }
});

test("another restaurant's ids open nothing, even for a manager", async () => {
  const { uptown, otherRestaurantId, ids, dump } = await furnish();
  const before = await dump();
  for (const listener of presses) {
    for (const value of valuesFor(listener, ids)) {
      expect(await press(uptown, listener, otherRestaurantId, value), listener.id).not.toMatch(
        /Zebedee|code 15/,
      );
    }
  }
  for (const listener of submissions) {
    for (const id of ids) {
      expect(
        await submit(uptown, listener, otherRestaurantId, valueWith(id, ids)),
        listener.id,
      ).not.toMatch(/Zebedee|code 15/);
    }
  }
  expect(await dump()).toEqual(before);
});

test("another workspace's ids open nothing, even for an admin with the same user id", async () => {
  const { addWorkspace, prisma, restaurantId, ids, code, dump } = await furnish({ oauth: true });
  const { manager, install } = addWorkspace('TOTHER');
  await install();
  await manager.command('/inventory add 17:00-22:00 size 4 parties 1');
  const own = await prisma.restaurant.findFirstOrThrow({ where: { workspaceId: 'TOTHER' } });
  const before = await dump();
  const asTheirs = [];
  const asOwn = [];
  for (const listener of presses) {
    const values = valuesFor(listener, ids);
    asTheirs.push(await press(manager, listener, restaurantId, values[0]));
    for (const value of values) asOwn.push(await press(manager, listener, own.id, value));
  }
  for (const listener of submissions) {
    asTheirs.push(await submit(manager, listener, restaurantId, valueWith(ids[0], ids)));
    for (const id of ids) asOwn.push(await submit(manager, listener, own.id, valueWith(id, ids)));
  }
  for (const text of [`show ${code}`, `cancel ${code}`, 'find 202-555-0143', 'today']) {
    for (const reply of [
      await manager.command(`/reserve ${text}`),
      await manager.mention(text),
      await manager.dm(text),
      await manager.shortcut(manager.post(text)),
    ]) {
      asOwn.push(reply.text);
    }
  }
  asOwn.push((await manager.openHome()).text);
  expect((await manager.command('/restaurant list')).text).not.toContain('Uptown');

  for (const answer of asTheirs) expect(answer).toContain('code 1400');
  for (const answer of asOwn) expect(answer).not.toMatch(/Zebedee|code 15/);
  expect(await dump()).toEqual(before);
});

test('a guest acts once named as staff, and their old buttons stop when that ends', async () => {
  const { person, manager } = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 4 parties 1'],
  });
  const temp = person('temp', 'guest');
  await manager.command('/restaurant staff add @temp');
  const booked = await temp.command('/reserve 2 for Ana at 7');
  await manager.command('/restaurant staff remove @temp');
  expect((await temp.press(booked, 'Cancel')).text).toContain('code 1400');
});
