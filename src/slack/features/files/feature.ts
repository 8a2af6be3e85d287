import { onPress, onSubmit, type Feature } from '../../transport/feature.js';
import { runCommand } from '../../views/actions/general.js';
import { actions } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
import {
  choicesForm,
  confirmImport,
  openChoices,
  sendProblems,
  showPreview,
  uploadForm,
} from './actions.js';
import {
  askForChoices,
  confirm,
  preview,
  previewFirst,
  sendAllProblems,
  submitChoices,
} from './import-file.js';
import { sendExport } from './send-export.js';
import { showReport } from './show-report.js';
import { uploadModal } from './views/import-forms.js';

const manager = { role: 'manager' } as const;

const offerUpload = () =>
  say(
    'Send me a CSV or xlsx file in a DM, or upload it in a form.',
    actions(runCommand.button('Upload a file', { command: '/restaurant', text: 'import' })),
  );

export const files: Feature = {
  subcommands: {
    import: {
      ...manager,
      usage: 'import',
      summary: 'Bring in bookings from CSV or xlsx, with a preview first',
      opensModal: () => true,
      run: (request) => request.showModal(uploadModal(), offerUpload()),
    },
    export: {
      ...manager,
      usage: 'export last month',
      summary: 'Bookings as CSV, by DM; all of them with no dates; also `export guests`',
      run: sendExport,
    },
    report: {
      ...manager,
      usage: 'report last month',
      summary: 'Covers, no-shows and where parties were turned away; 30 days with no dates',
      run: showReport,
    },
  },
  files: { ...manager, run: previewFirst },
  presses: [
    onPress(showPreview, manager, preview),
    onPress(openChoices, { ...manager, opensModal: true }, askForChoices),
    onPress(sendProblems, manager, sendAllProblems),
    onPress(confirmImport, manager, confirm),
  ],
  submissions: [
    onSubmit(uploadForm, manager, (request, values) => previewFirst(request, values.files('file'))),
    onSubmit(choicesForm, manager, submitChoices),
  ],
};
