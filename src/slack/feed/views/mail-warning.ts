import type { Booking } from '../../../domain/booking.js';
import type { ViewContext } from '../../../domain/restaurant.js';
import type { MailFault } from '../../../jobs/job.js';
import { openEditForm } from '../../views/actions/bookings.js';
import { actions, context, dotted, markup, maskContacts, section } from '../../views/blocks.js';
import { say, type Reply } from '../../views/reply.js';

const CAUSES: Record<MailFault, string> = {
  unavailable: 'is not taking mail',
  encryption: 'offers no secure connection',
  login: 'refused our login',
  sender: 'refused our sender address',
  message: 'refused our message',
};

export function mailStopped({ restaurant }: ViewContext, fault: MailFault): Reply {
  return say(
    `✉️ Mail to guests of ${restaurant.name} is not going out: the mail server ${CAUSES[fault]}.`,
    section(
      markup(
        'Bookings are still being taken, and I keep trying each mail for 7 days. Ask whoever runs Hoststand to run `hoststand doctor`.',
      ),
    ),
  );
}

export function addressRefused({ restaurant }: ViewContext, { id, name, code }: Booking): Reply {
  return say(
    `✉️ I couldn't email ${maskContacts(name)}: the mail server refused the address. Correct it, or reach them another way.`,
    context(dotted(code, restaurant.name)),
    actions(openEditForm.button('Edit the booking', { id })),
  );
}
