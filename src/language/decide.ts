/** One instruction in a line, matched against a table of commands. */
export interface Instruction<Command> {
  /** The ways to carry it out, the likeliest first. More than one means that it is unclear. */
  options: [Command, ...Command[]];
  writes: boolean;
  /** The line opens with the command's verb, or has no word that the command leaves unexplained. */
  isEvident: boolean;
  /** The fields that the command needs and the line does not settle. */
  missing?: string[];
  /** Why this may not be what was meant, as a sentence for its writer. */
  doubt?: string;
  /** The line says not to do it, or only wonders about it. */
  isRuledOut?: boolean;
}

const PERMIT = Symbol('permit');

/** Leave to carry out a typed command without a press. Only `decide` can make one. */
export interface Permit<Command> {
  readonly [PERMIT]: true;
  readonly command: Command;
}

export type Decision<Command> =
  | { kind: 'act'; permit: Permit<Command> }
  /** Nothing is written until a button is pressed. */
  | { kind: 'propose'; instructions: Instruction<Command>[] }
  | { kind: 'ask'; instruction: Instruction<Command> }
  /** The command only reads. */
  | { kind: 'answer'; command: Command }
  | { kind: 'decline' };

/** What to do about a line, for `/reserve` and `/inventory` alike. */
export function decide<Command>(all: readonly Instruction<Command>[]): Decision<Command> {
  const instructions = all.filter(({ isRuledOut }) => !isRuledOut);
  const [only, another] = instructions;
  if (!only) return { kind: 'decline' };
  if (another) return { kind: 'propose', instructions };
  if (only.missing?.length) return { kind: 'ask', instruction: only };
  const [command, rival] = only.options;
  if (!only.writes && !rival) return { kind: 'answer', command };
  const isSure = only.isEvident && !rival && !only.doubt && all.length === 1;
  return isSure
    ? { kind: 'act', permit: { [PERMIT]: true, command } }
    : { kind: 'propose', instructions };
}
