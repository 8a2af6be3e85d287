import { findChange } from '../../booking/setup/inventory-history.js';
import type { JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import { clip, context, lines, markup, maskContacts, sayWho } from '../views/blocks.js';
import { changeLines } from '../views/inventory-change.js';
import { reply } from '../views/reply.js';
import type { Messenger } from './messenger.js';
import { postOnce } from './post-notices.js';

/** Tells the hosts what a manager changed. */
export function postInventoryChange(
  jobContext: JobContext,
  messenger: Messenger,
  job: JobOf<'inventory-change'>,
) {
  return postOnce(jobContext, messenger, job, async (ctx) => {
    const change = await findChange(ctx, job.changeId);
    const said = change ? changeLines(ctx, change.diff).map(maskContacts) : [];
    if (!change || said.length === 0) return undefined;
    const what = change.isUndo ? 'Inventory change undone' : 'Inventory changed';
    const message = reply(
      clip(`${what}: ${said.join(' ')}`, 300),
      ...lines(said),
      context(markup(`${what} by ${sayWho(change.by)}`)),
    );
    return {
      key: `inventory:${change.id}`,
      reply: { ...message, shared: message.blocks },
      fallback: change.by,
    };
  });
}
