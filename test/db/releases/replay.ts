/** Presses a recorded button, in its modal or App Home if it was on one, or submits a recorded form. */
export async function replay(manager, { action, view }) {
  while (manager.modal) await manager.closeModal();
  // The recorded view takes the place of one that is really open.
  if (view) await (view.type === 'home' ? manager.openHome() : manager.command('/reserve'));
  const surface = view && { ...(manager.modal ?? manager.home), ...view };
  const reply = await (action
    ? manager.forgeAction(action, surface)
    : manager.forgeSubmission(surface));
  return [reply.text, ...Object.values(reply.errors ?? {})].join('\n');
}

/** The book, without what is drawn at random. */
export async function readOutcome({ pool }) {
  const lines = async (sql) =>
    (await pool.query(sql)).rows.map((row) => Object.values(row).join(' ')).toSorted();
  return {
    bookings: await lines('SELECT name, size, day::text, minute, status FROM bookings'),
    waitlist: await lines('SELECT name, size, status FROM waitlist_entries'),
    tables: await lines('SELECT name, seats FROM dining_tables'),
    guests: await lines('SELECT name, allergies FROM guests'),
  };
}
