import type { Card } from '../../../booking/guests/load-guest-facts.js';
import type { ViewContext } from '../../transport/slack-request.js';
import { cardReply } from '../../views/outcome.js';
import type { Reply } from '../../views/reply.js';

/** A confirmation for a host who may never have seen the first. */
export function receipt(ctx: ViewContext, card: Card): Reply {
  const remark = `My answer may not have reached you. This is in ${ctx.restaurant.name}'s book, so don't book it again.`;
  return cardReply(ctx, card, { remarks: [remark] });
}
