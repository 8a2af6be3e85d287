export type ReplyMeaning =
  | { kind: 'stop' | 'start' | 'words' }
  /** `code` says which booking, for a guest who has several. */
  | { kind: 'confirm' | 'cancel'; code: string | undefined };

/** Twilio itself blocks the number on any of these, which is why guests cancel by digit. */
const STOP = /^(?:stop ?all|stop|unsubscribe|cancel|end|quit|revoke|opt[ -]?out)$/;
const START = /^(?:start|unstop)$/;
const DIGIT = /^([19])(?:[ ,:]*([a-z]{4})[ -]?(\d{5}))?$/;

/** Only a whole message counts: "9 of us now" is words, and cancels nothing. */
export function readReply(body: string): ReplyMeaning {
  const said = body
    .normalize('NFKC')
    .toLowerCase()
    .trim()
    .replace(/[.!]{1,3}$/, '');
  if (STOP.test(said)) return { kind: 'stop' };
  if (START.test(said)) return { kind: 'start' };
  const [, digit, letters, number] = DIGIT.exec(said) ?? [];
  if (!digit) return { kind: 'words' };
  const code = letters && `${letters.toUpperCase()}-${number}`;
  return { kind: digit === '1' ? 'confirm' : 'cancel', code };
}
