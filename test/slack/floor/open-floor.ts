import { openWorkspace } from '../../support/workspace.js';

/** A restaurant with six tables, and a manager's link to its floor plan. */
export async function openFloor() {
  const workspace = await openWorkspace({
    setUp: [
      '/inventory add 17:00-22:00 size 8 parties 9',
      '/inventory table add T1-T6 seats 4 group main',
    ],
  });
  const { manager, prisma, slack } = workspace;
  const linkFor = async (person = manager) =>
    /http:\S+\/floorplan\/\w+/.exec((await person.command('/restaurant floorplan')).text)[0];
  const link = await linkFor();
  const tables = await prisma.diningTable.findMany();
  return {
    ...workspace,
    link,
    linkFor,
    idOf: (name) => tables.find((table) => table.name === name).id,
    /** Calls the editor's server as its page does. */
    async send(method, path, body, address = link) {
      const isFile = Buffer.isBuffer(body);
      const response = await fetch(address + path, {
        method,
        body: isFile ? body : JSON.stringify(body),
        headers: { 'content-type': isFile ? 'image/png' : 'application/json' },
      });
      return { status: response.status, ...(await response.json()) };
    },
    pictureIn: ({ messages }) => slack.file(messages.flatMap(({ files }) => files)[0].id).content,
  };
}
