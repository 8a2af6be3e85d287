import { onPress, type Feature } from '../../transport/feature.js';
import { answerChangeAction } from '../../views/change-request.js';
import { revoke } from './actions.js';
import { answerGuestChange } from './answer-change.js';
import { endKey, manageKeys } from './manage-keys.js';
import { managePage } from './manage-page.js';

/** The website's two ways into the book: the API and the guests' page. */
export const website: Feature = {
  subcommands: {
    key: {
      role: 'manager',
      usage: 'key [list | revoke]',
      summary: 'A new API key for your website, shown once; or the keys in use',
      run: manageKeys,
    },
    page: {
      role: 'staff',
      usage: 'page [open | close]',
      summary: 'The page where guests ask for a table',
      run: managePage,
    },
  },
  presses: [
    onPress(revoke, { role: 'manager' }, endKey),
    onPress(answerChangeAction, { role: 'staff' }, answerGuestChange),
  ],
};
