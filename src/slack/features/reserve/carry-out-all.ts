import type { Command } from '../../../domain/command.js';
import { Refusal } from '../../../domain/refusal.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, lines, present } from '../../views/blocks.js';
import { refusalReply, type Reply } from '../../views/reply.js';
import { carryOut } from './handlers.js';

/** Slack takes 50 blocks, and a refusal needs two. */
const MOST_WITH_BUTTONS = 20;

/** Carries out several commands in turn, and reports each. One that is refused stops no other. */
export async function carryOutAll(
  request: SlackRequest,
  commands: readonly Command[],
): Promise<void> {
  const [only] = commands;
  if (only && commands.length === 1) return carryOut(request, only);
  const ownKey = request.actor().key;
  const results: { reply: Reply; isSaved: boolean }[] = [];
  for (const [index, command] of commands.entries()) {
    const result = { reply: { text: '', blocks: [] } as Reply, isSaved: false };
    const part: SlackRequest = {
      ...request,
      actor(key = ownKey && { ...ownKey, id: `${ownKey.id}:${index}` }) {
        // One receipt would stand for one booking only, and the report below names them all.
        const actor = request.actor(key ?? null);
        return { ...actor, receiptId: index === 0 ? actor.receiptId : undefined };
      },
      reply: (reply) =>
        Promise.resolve(
          void Object.assign(result, { reply, isSaved: !/\(code \d+\)$/.test(reply.text) }),
        ),
    };
    await carryOut(part, command).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      result.reply = refusalReply(error);
    });
    results.push(result);
  }
  const saved = results.filter(({ isSaved }) => isSaved);
  const title = `Done: ${saved.length} of ${results.length}.`;
  const refused = results.flatMap(({ reply, isSaved }, index) =>
    isSaved ? [] : { reply, name: commands[index]?.party.name },
  );
  const blocks = present([
    ...lines([title, ...saved.map(({ reply }) => `✓ ${reply.text}`)]),
    ...refused
      .slice(0, MOST_WITH_BUTTONS)
      .flatMap(({ reply, name }) => [
        ...lines([`⚠️ ${name ? `${name}: ` : ''}${reply.text}`]),
        actions(
          ...reply.blocks.flatMap((block) => (block.type === 'actions' ? block.elements : [])),
        ),
      ]),
    ...lines(
      refused.slice(MOST_WITH_BUTTONS).map(({ reply, name }) => `⚠️ ${name ?? ''} ${reply.text}`),
    ),
  ]);
  await request.reply({ text: title, blocks, stays: true });
}
