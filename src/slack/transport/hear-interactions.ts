import type { App, ViewSubmitAction } from '@slack/bolt';
import { metadataSchema } from '../views/form.js';
import { outOfDate, unpack } from '../views/pack.js';
import { readControlTag } from '../views/tag-controls.js';
import type { Feature } from './feature.js';
import { servicesOf } from './find-workspace.js';
import { FormValues, textIn } from './form-values.js';
import { HomeResponder } from './home-responder.js';
import { ModalResponder } from './modal-responder.js';
import {
  isDm,
  pressSchema,
  submissionSchema,
  threadOfPress,
  type PressPayload,
  type ViewPayload,
} from './payloads.js';
import { PressResponder } from './press-responder.js';
import { runRequest } from './run-request.js';
import type { Services } from './slack-request.js';
import { SubmissionResponder } from './submission-responder.js';

/** Metadata that can't be read counts as none; the listener then finds its data missing. */
function metadataOf(view: ViewPayload | undefined) {
  return unpack(metadataSchema, view?.private_metadata ?? '')?.data ?? metadataSchema.parse({});
}

function responderOf(services: Services, press: PressPayload, stays: boolean) {
  const { view, user, trigger_id: triggerId } = press;
  if (!view) return new PressResponder(services, press, stays);
  const { origin, data } = metadataOf(view);
  return view.type === 'home'
    ? new HomeResponder(services, user.id, { triggerId, state: data })
    : new ModalResponder(services, user.id, view, origin);
}

export function hearPresses(app: App, features: readonly Feature[]): void {
  const listeners = new Map(
    features.flatMap(({ presses = [] }) => presses.map((one) => [one.id, one])),
  );

  app.action(/./, async ({ body, ack, context }) => {
    // A socket that has just dropped can't carry the ack, but the press can still be answered.
    await ack().catch(() => undefined);
    const services = servicesOf(context);
    const press = pressSchema.parse(body);
    const [control] = press.actions;
    const tag = readControlTag(control.action_id);
    const listener = listeners.get(tag.name);
    const metadata = metadataOf(press.view);
    const channelId = press.channel?.id ?? metadata.origin.channelId;
    const responder = responderOf(services, press, tag.stays);
    const text =
      control.type === 'button'
        ? (control.value ?? 'null')
        : JSON.stringify(textIn(control) ?? null);
    const value = listener && unpack(listener.schema, text);
    if (value) {
      responder.trigger?.hold(() => listener.opensModal(value.data, services.features));
    }
    const pressed = listener?.oncePerRow ? `${listener.id}/${tag.group}` : control.action_id;
    const delivery = {
      listener: listener?.id ?? 'unknown',
      workspaceId: services.workspace.id,
      userId: press.user.id,
      channelId,
      inDm: isDm(channelId),
      threadTs: threadOfPress(press) ?? metadata.origin.threadTs,
      origin: 'pressed' as const,
      restaurantId: tag.restaurantId ?? metadata.restaurantId,
      needs: listener?.role ?? 'staff',
      key: { id: `press:${tag.group ? pressed : press.trigger_id}` },
      responder,
    };
    await runRequest(services, delivery, (request) => {
      if (!value) throw outOfDate();
      const values = new FormValues(press.view?.state);
      const group = tag.group || press.trigger_id;
      return listener.run(request, value.data, {
        group,
        values,
        data: metadata.data,
      });
    });
  });
}

export function hearSubmissions(app: App, features: readonly Feature[]): void {
  const listeners = new Map(
    features.flatMap(({ submissions = [] }) => submissions.map((one) => [one.id, one])),
  );

  app.view<ViewSubmitAction>(
    { callback_id: /./, type: 'view_submission' },
    async ({ body, ack, context }) => {
      const services = servicesOf(context);
      const { view, user } = submissionSchema.parse(body);
      const listener = listeners.get(view.callback_id);
      const { restaurantId, nonce, origin, data } = metadataOf(view);
      const delivery = {
        listener: listener?.id ?? 'unknown',
        workspaceId: services.workspace.id,
        userId: user.id,
        channelId: origin.channelId,
        inDm: isDm(origin.channelId),
        threadTs: origin.threadTs,
        origin: 'pressed' as const,
        restaurantId,
        needs: listener?.role ?? 'staff',
        key: { id: `form:${view.id}:${nonce}` },
        responder: new SubmissionResponder(services, user.id, view, origin, ack),
      };
      await runRequest(services, delivery, (request) => {
        if (!listener) throw outOfDate();
        return listener.run(request, new FormValues(view.state), data);
      });
    },
  );
}

export function hearHome(app: App): void {
  app.event('app_home_opened', async ({ event, context }) => {
    if (event.tab !== 'home') return;
    const services = servicesOf(context);
    const delivery = {
      listener: 'home',
      workspaceId: services.workspace.id,
      userId: event.user,
      inDm: true,
      origin: 'pressed' as const,
      needs: 'staff' as const,
      key: { id: `home:${event.event_ts}` },
      responder: new HomeResponder(services, event.user),
    };
    await runRequest(services, delivery, (request) => services.publishHome(request, null));
  });
}
