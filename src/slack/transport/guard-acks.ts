import type { Receiver, ReceiverEvent } from '@slack/bolt';

/** Slack gives up after 3 s, and the ack has yet to travel. */
const TOO_LATE_MS = 2700;

/**
 * Bolt reports an ack as sent even when nobody is listening any more. One that carries an answer
 * must fail instead, so that the answer goes another way. `watch` is called as a delivery arrives,
 * and gives a test of whether the connection that brought it is still open.
 */
export function guardAcks(receiver: Receiver, watch: (event: ReceiverEvent) => () => boolean) {
  const init = receiver.init.bind(receiver);
  receiver.init = (app) => {
    const processEvent = app.processEvent.bind(app);
    app.processEvent = (event) => {
      const arrived = performance.now();
      const isOpen = watch(event);
      async function ack(answer?: unknown): Promise<void> {
        const isHeard = isOpen() && performance.now() - arrived < TOO_LATE_MS;
        await event.ack(answer);
        if (answer && !isHeard) throw new Error('Slack no longer waits for this ack');
      }
      return processEvent({ ...event, ack });
    };
    init(app);
  };
}
