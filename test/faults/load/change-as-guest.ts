import { PATIENCE_MS, type Scene } from './ask.js';
import { describe, settle } from './change.js';
import { codeOf, statesOf, type Step } from './ledger.js';

const TOKEN = 'SELECT guest_token AS token FROM bookings WHERE name = $1';

/** The page's answer in the words that the ledger reads. */
async function readAnswer(response: Response): Promise<string> {
  const page = await response.text();
  if (response.status === 303) return 'Changed: by the guest';
  if (response.status !== 503) return `code ${response.status}`;
  return /not saved/.test(page) ? 'code 1500' : 'code 1501';
}

/** A guest who booked on the website moves, resizes or cancels on their own page. */
export async function changeAsGuest(scenario: Scene) {
  const { rig, random, ledger, index } = scenario;
  const at = ledger.settled.findLastIndex(({ told }) => !told);
  if (at < 0) return undefined;
  const [party] = ledger.settled.splice(at, 1);
  const before = statesOf(party)[0]!;
  const kind = random.pick(['move', 'move', 'resize', 'resize', 'cancel'] as const);
  const { wanted } = describe(kind, codeOf(party)!, before, scenario);
  const answers: string[] = [];
  const step: Step = { wanted, repeated: false, answers: () => answers };
  party.steps.push(step);

  const minute = parseInt(before.time) * 60 + Number(before.time.slice(3));
  const form = {
    seen: `${before.day}:${minute}:${before.size}`,
    size: String(wanted.size),
    date: wanted.day,
    time: wanted.time,
  };
  try {
    // The link would have come by mail.
    const [{ token }] = await rig.postgres.query(TOKEN, [party.name]);
    const page = `${random.pick(rig.bots).url}/b/${token}`;
    const response = await fetch(`${page}/${kind === 'cancel' ? 'cancel' : 'change'}`, {
      method: 'POST',
      headers: { 'x-forwarded-for': `192.0.2.${index % 250}` },
      body: new URLSearchParams(form),
      redirect: 'manual',
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    answers.push(await readAnswer(response));
  } catch {
    // Postgres or the process is down: no answer.
  }
  return settle(scenario, party);
}
