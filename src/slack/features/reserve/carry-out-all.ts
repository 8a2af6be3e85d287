import type { Command } from '../../../domain/command.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, lines, present } from '../../views/blocks.js';
import { refusalReply, type Reply } from '../../views/reply.js';
import { carryOut } from './handlers.js';

/** Slack takes 50 blocks, and a refusal needs two. */
const MOST_WITH_BUTTONS = 20;

/** Carries out several commands in turn, and reports each. One that is refused or fails stops no other. */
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
    const partKey = ownKey ? { ...ownKey, id: `${ownKey.id}:${index}` } : null;
    const part: SlackRequest = {
      ...request,
      actor: (key = partKey) => request.actor(key),
      reply: (reply) =>
        Promise.resolve(
          void Object.assign(result, { reply, isSaved: !/\(code \d+\)$/.test(reply.text) }),
        ),
    };
    await carryOut(part, command).catch(async (error: unknown) => {
      result.reply = refusalReply(await request.explain(error, partKey));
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
