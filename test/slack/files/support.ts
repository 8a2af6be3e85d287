export const DINNER = '/inventory add 17:00-22:00 size 4 parties 1';
export const HEAD = 'name,size,date,time,phone,status';

export async function upload({ manager }, content, name = 'book.csv') {
  await manager.command('/restaurant import');
  return manager.submit({ File: { name, content } });
}

export async function importFile(workspace, content, button = /^Import/) {
  return workspace.manager.press(await upload(workspace, content), button);
}

/** The content of the last file that the bot sent. */
export function lastFile({ slack }): Buffer {
  return slack.file(slack.messages.findLast(({ files }) => files?.length).files[0].id).content;
}
