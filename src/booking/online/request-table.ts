import { refuseMoreRequests, refuseOnline } from '../../domain/online-rules.js';
import type { PartyDetails } from '../../domain/party-input.js';
import { lapseOf } from '../../domain/request-timing.js';
import type { Actor, Deps } from '../deps.js';
import { bookWithin, countingTurnaway } from '../reservations/book-party.js';
import { write } from '../write.js';
import { noSuchPage } from './find-page.js';
import { countOpenRequests, markVisitor } from './open-requests.js';
import { amendResent, findResent, markForm, type SenderProof } from './resent-form.js';

export interface Sender extends SenderProof {
  restaurantId: string;
  /** A hash of the network address. */
  visitor: string;
  /** Unguessable, and the same when one form is sent twice. */
  formKey: string;
  /** They ticked the box for texts. */
  textConsent?: boolean;
}

/** A guest's request from the page. Returns the token of their own page. */
export function requestTable(
  deps: Deps,
  { restaurantId, visitor, formKey, textConsent, ...proof }: Sender,
  party: PartyDetails,
): Promise<{ token: string | null }> {
  const actor: Actor = { restaurantId, by: 'guest', key: { id: `page:${formKey}` } };
  return countingTurnaway(deps, actor, party, () =>
    write(deps, actor, async (work) => {
      if (!work.restaurant.settings.page) throw noSuchPage();
      const earlier = await findResent(work, proof, party);
      if (earlier) {
        await amendResent(work, earlier, party, textConsent);
        await markForm(work, proof, earlier);
        return { token: earlier.guestToken };
      }
      const outsideRules = refuseOnline(work, party);
      if (outsideRules) throw outsideRules;
      const lapsesAt = lapseOf(work, party);
      const { booking } = await bookWithin(work, party, { source: 'web', lapsesAt, textConsent });

      // The caps come last. Were they first, asking for a full time would test a stranger's
      // contact and leave no trace; as it is, every test that passes is a request that staff see.
      const open = await countOpenRequests(work, booking, visitor);
      const overCap = refuseMoreRequests(work.restaurant, open);
      if (overCap) throw overCap;
      await markVisitor(work, booking.id, visitor);
      await markForm(work, proof, booking);
      return { token: booking.guestToken };
    }),
  );
}
