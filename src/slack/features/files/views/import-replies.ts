import type { ImportResult } from '../../../../booking/transfer/import-bookings.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { count, sayWhen } from '../../../../domain/wording.js';
import type { FileReading } from '../../../../files/import/read-bookings.js';
import {
  newIn,
  sayProblem,
  sayReading,
  sayReminders,
  sayTally,
} from '../../../../files/import/say-import.js';
import { dismiss } from '../../../views/actions/general.js';
import { actions, context, dotted, lines, section } from '../../../views/blocks.js';
import { say, type Reply } from '../../../views/reply.js';
import { confirmImport, openChoices, sendProblems, showPreview, type Upload } from '../actions.js';

export const PROBLEMS_SHOWN = 10;
const ROWS_SHOWN = 5;

interface Result extends ImportResult {
  name: string;
  reading: FileReading;
}

function problemLines({ problems }: Result, whereTheRestAre: string) {
  const shown = problems
    .toSorted((a, b) => Number(b.skipped) - Number(a.skipped))
    .slice(0, PROBLEMS_SHOWN);
  const more = problems.length - shown.length;
  return lines([...shown.map(sayProblem), more > 0 && `…and ${more} more${whereTheRestAre}.`]);
}

export function previewReply({ voice }: ViewContext, upload: Upload, result: Result): Reply {
  const { name, reading, tally, problems } = result;
  const { questions, rows, unknownStatuses } = reading;
  const howRead = context(sayReading(reading, tally).join('\n'));
  const cancel = dismiss.button('Cancel', null);
  if (questions.length > 0) {
    return say(
      `I need to ask before I can import ${name}. Nothing is stored yet.`,
      ...lines(questions.map(({ message }) => message)),
      howRead,
      actions(openChoices.button('Answer', upload, { style: 'primary' }), cancel),
    );
  }

  const fresh = newIn(tally);
  const firstRows = rows
    .slice(0, ROWS_SHOWN)
    .map((row) =>
      dotted(row.name, `party of ${row.size}`, sayWhen(row, voice, 'short'), row.status),
    );
  const go = (label: string, addPlaces: boolean) =>
    confirmImport.button(label, { ...upload, addPlaces }, addPlaces ? {} : { style: 'primary' });
  return say(
    fresh > 0
      ? `Ready to import ${count(fresh, 'booking')} from ${name}. Nothing is stored yet.`
      : `Nothing to import from ${name} as it stands.`,
    section(dotted(...sayTally(tally, reading))),
    ...(rows.length > 0 ? lines(['First rows:', ...firstRows]) : []),
    ...problemLines(result, ''),
    howRead,
    tally.remindable > 0 &&
      section(
        sayReminders(tally, upload.remind),
        showPreview.button(upload.remind ? 'Turn reminders off' : 'Turn reminders on', {
          ...upload,
          remind: !upload.remind,
        }),
      ),
    actions(
      fresh > 0 && go(`Import ${count(fresh, 'booking')}`, false),
      tally.wantPlace > 0 && go(`Add places for ${tally.wantPlace} more and import`, true),
      openChoices.button(
        unknownStatuses.length > 0 ? 'Correct statuses' : 'Correct columns',
        upload,
      ),
      problems.length > PROBLEMS_SHOWN && sendProblems.button('Send all problems', upload),
      cancel,
    ),
  );
}

export function importedReply(upload: Upload, result: Result): Reply {
  const { name, reading, tally } = result;
  const withPlaces = { ...upload, addPlaces: true };
  return say(
    `Imported ${count(newIn(tally), 'booking')} from ${name}.`,
    section(dotted(...sayTally(tally, reading))),
    tally.remindable > 0 && context(sayReminders(tally, upload.remind)),
    ...problemLines(result, '. The whole list follows by DM'),
    actions(
      tally.wantPlace > 0 &&
        confirmImport.button(`Add places for ${tally.wantPlace} more`, withPlaces),
      tally.misfits > 0 && showPreview.button('Check the file again', upload),
    ),
  );
}
