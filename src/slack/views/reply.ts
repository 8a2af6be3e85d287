import type { Refusal } from '../../domain/refusal.js';
import { context, present, section, type Block } from './blocks.js';
import { textOfLine, type Line } from './line.js';

/** An answer, before it is fitted to where it will be shown. */
export interface Reply {
  /** One plain sentence, for notifications and screen readers. */
  text: string;
  blocks: Block[];
  /** The same for a whole channel's eyes. Without it the reply goes to the sender alone. */
  shared?: Block[];
  /** Shown beside the message whose button was pressed, and never in its place. */
  aside?: boolean;
  /** Its own buttons never replace it: it is a list, or a card that the feed keeps up to date. */
  stays?: boolean;
  /** Of the refusal that it tells of, for the log and the metrics. */
  refusalCode?: number;
}

type Blocks = (Block | false | null | undefined | '' | 0)[];

export function reply(text: string, ...blocks: Blocks): Reply {
  return { text, blocks: present(blocks) };
}

/** A sentence, then whatever follows it. */
export function say(text: Line, ...more: Blocks): Reply {
  return reply(textOfLine(text), section(text), ...more);
}

export function sayRefusal({ message, code }: Refusal): string {
  return `${message} (code ${code})`;
}

/** The reason, then the next steps, then the code. */
export function refusalReply(refusal: Refusal, ...nextSteps: Blocks): Reply {
  const code = context(`code ${refusal.code}`);
  const told = reply(sayRefusal(refusal), section(refusal.message), ...nextSteps, code);
  return { ...told, refusalCode: refusal.code };
}
