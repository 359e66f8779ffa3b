// Makes a request's bodies take their time. The real request goes at full speed meanwhile, and its
// progress events are replaced by ones at the simulated pace.
import { Argument, type BackendCall } from '../../core/http/backend';
import { noop } from '../../support/angular';
import { bytesIn } from '../../support/bytes';
import type { Runtime } from '../../support/runtime';
import type { Cancel } from '../../support/timer';
import { LONGEST_TIMER } from '../../support/validation';
import type { Channel, Transfer } from './channel';
import { paceEvents } from './paced-events';
import type { Bandwidth } from './settings';

export interface PacedRequest {
  /** Call this when the real answer is in. It calls back when the simulated one would be. */
  deliver(latency: number, onDelivered: () => void): void;
  cancel(): void;
}

/**
 * Starts a request's upload, and changes `call` so that the backend reports to us. The whole takes
 * the upload's time, the server's own, the latency and the download's, one after the other.
 */
export function paceRequest(
  runtime: Runtime,
  channels: [down: Channel, up: Channel],
  bandwidth: Bandwidth,
  call: BackendCall,
): PacedRequest {
  const sentAt = runtime.now();
  const [, , requestBody, answer] = call;
  const events = [call[Argument.EventHandlers], call[Argument.UploadEventHandlers]].map(
    (handlers) => paceEvents(runtime, handlers),
  );
  let responseBody: unknown;
  let cancelPhase: Cancel = noop;
  let uploadMs: number | undefined;
  let afterUpload: () => void = noop;
  /** What the upload's rounding to whole ms has added, and the download makes up for. */
  let lateBy = 0;

  function transfer(direction: 0 | 1, body: unknown, then: () => void): void {
    const bytes = bytesIn(body);
    const speed = bandwidth[direction];
    const { progress, release } = events[direction];
    function onDone(late: number): void {
      lateBy = late;
      if (bytes) progress?.(bytes, bytes);
      release();
      then();
    }
    if (!bytes) return onDone(0);
    const moving: Transfer = {
      bits: bytes * 8 - lateBy * speed,
      speed,
      onProgress:
        progress && (() => progress(Math.max(0, Math.floor(bytes - moving.bits / 8)), bytes)),
      onDone,
    };
    cancelPhase = channels[direction](moving);
  }

  call[Argument.Answer] = (...outcome) => {
    responseBody = outcome[1];
    answer(...outcome);
  };
  [call[Argument.EventHandlers], call[Argument.UploadEventHandlers]] = events.map(
    ({ handlers }) => handlers,
  );
  transfer(1, requestBody, () => {
    uploadMs = runtime.now() - sentAt;
    afterUpload();
  });

  return {
    deliver(latency, onDelivered) {
      const serverMs = runtime.now() - sentAt;
      afterUpload = () => {
        // The upload and the server's work ran side by side, so the shorter is still owed.
        const ms = Math.min(latency + Math.min(uploadMs!, serverMs), LONGEST_TIMER);
        cancelPhase = runtime.timer(() => transfer(0, responseBody, onDelivered), ms);
      };
      if (uploadMs !== undefined) afterUpload();
    },
    cancel() {
      afterUpload = noop;
      cancelPhase();
      events.forEach(({ release }) => release());
    },
  };
}
