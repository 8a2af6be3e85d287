import { explainFailure } from '../../../booking/explain-failure.js';
import { importBookings, previewImport } from '../../../booking/transfer/import-bookings.js';
import { inRowOrder, type OnProgress, type Problem } from '../../../booking/transfer/import-row.js';
import { Refusal } from '../../../domain/refusal.js';
import { choicesSchema } from '../../../files/import/choices.js';
import type { FormValues, SlackFile } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions } from '../../views/blocks.js';
import { refusalReply, say } from '../../views/reply.js';
import { showPreview, type Upload } from './actions.js';
import { downloadFile } from './download-file.js';
import { showProgress } from './show-progress.js';
import { choicesModal, shownField } from './views/import-forms.js';
import { importedReply, previewReply, PROBLEMS_SHOWN } from './views/import-replies.js';

const HOW_TO_CHECK = 'Import the file again: that adds only what is missing.';

async function readUpload(
  request: SlackRequest,
  { fileId, choices }: Upload,
  onProgress?: OnProgress,
) {
  const { name, bytes } = await downloadFile(request.services.client, fileId);
  // Few starts of the bot see an import, so none pays for loading the readers.
  const { readBookings } = await import('../../../files/import/read-bookings.js');
  return { name, reading: await readBookings(bytes, request, choices, onProgress) };
}

async function tryOut(request: SlackRequest, upload: Upload) {
  const progress = showProgress(request, 'Preview');
  try {
    const { name, reading } = await readUpload(request, upload, progress.onProgress);
    const { tally, problems } = await previewImport(request, reading.rows, progress);
    return { name, reading, tally, problems: inRowOrder(reading.problems, problems) };
  } finally {
    await progress.end('finished reading the file.');
  }
}

export async function preview(request: SlackRequest, upload: Upload): Promise<void> {
  await request.reply(previewReply(request, upload, await tryOut(request, upload)));
}

export async function previewFirst(
  request: SlackRequest,
  [file, another]: SlackFile[],
): Promise<void> {
  if (!file || another) {
    throw new Refusal('badInput', 'Send one CSV or xlsx file at a time.', { field: 'file' });
  }
  await preview(request, { fileId: file.id, choices: {} }).catch((error: unknown) => {
    throw error instanceof Refusal
      ? new Refusal(error.kind, error.message, { field: 'file' })
      : error;
  });
}

export async function askForChoices(request: SlackRequest, upload: Upload): Promise<void> {
  await request.showModal(choicesModal(upload, (await readUpload(request, upload)).reading));
}

export async function submitChoices(
  request: SlackRequest,
  values: FormValues,
  {
    fileId,
    choices,
    remind,
    fields,
    statusWords,
  }: Upload & { fields: string[]; statusWords: string[] },
): Promise<void> {
  const corrected = fields.flatMap((shown, index) => {
    const field = values.text(`column${index}`) ?? shown;
    return field === shown ? [] : [[String(index + 1), field] as const];
  });
  // A field that was given to another column leaves the one that an earlier correction gave it to.
  const kept = Object.entries(choices.map ?? {}).filter(
    ([, field]) => field === shownField(undefined) || !corrected.some(([, to]) => to === field),
  );
  const meanings = statusWords.flatMap((word, index) => {
    const status = values.text(`status${index}`);
    return status ? [[word, status] as const] : [];
  });
  const sheet = values.text('sheet') ?? choices.sheet;
  const isOtherSheet = choices.sheet !== undefined && sheet !== choices.sheet;
  const answered = choicesSchema.parse({
    sheet,
    encoding: values.text('encoding') ?? choices.encoding,
    dateOrder: values.text('dateOrder') ?? choices.dateOrder,
    bareTimes: values.text('bareTimes') ?? choices.bareTimes,
    year: values.text('year') ?? choices.year,
    map: isOtherSheet ? {} : Object.fromEntries([...kept, ...corrected]),
    statuses: { ...choices.statuses, ...Object.fromEntries(meanings) },
  });
  await preview(request, { fileId, choices: answered, remind });
}

export async function confirm(
  request: SlackRequest,
  { addPlaces, ...upload }: Upload & { addPlaces: boolean },
) {
  await request.reply(say('Importing… I’ll say here when it is done.'));
  const progress = showProgress(request, 'Import');
  const { onProgress } = progress;
  let done;
  try {
    const { name, reading } = await readUpload(request, upload, onProgress);
    const [question] = reading.questions;
    if (question) throw new Refusal('badInput', `Nothing was stored. ${question.message}`);
    const options = { addPlaces, remind: upload.remind, onProgress };
    const { tally, problems } = await importBookings(
      request.deps,
      request.actor(),
      reading.rows,
      options,
    );
    done = { name, reading, tally, problems: inRowOrder(reading.problems, problems) };
  } catch (error) {
    if (!(error instanceof Refusal)) request.log.error({ err: error }, 'import failed');
    const refusal = explainFailure(error, HOW_TO_CHECK);
    await progress.end(refusal.message);
    return request.reply(refusalReply(refusal, actions(showPreview.button('Try again', upload))));
  }
  const reply = importedReply(upload, done);
  await progress.end(reply.text);
  await request.reply(reply);
  if (done.problems.length > PROBLEMS_SHOWN) await sendProblemsFile(request, done.problems);
}

export async function sendAllProblems(request: SlackRequest, upload: Upload): Promise<void> {
  await sendProblemsFile(request, (await tryOut(request, upload)).problems);
  await request.reply({ ...say('I sent you the whole list by DM.'), aside: true });
}

async function sendProblemsFile(request: SlackRequest, problems: Problem[]): Promise<void> {
  const { problemsCsv } = await import('../../../files/export/write-csv.js');
  const content = Buffer.from(problemsCsv(problems));
  await request.sendFile({ name: 'import-problems.csv', title: 'Import problems', content });
}
