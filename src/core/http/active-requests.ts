import { defineModule } from '../../support/define-module';
import { createEmitter, type Emitter } from '../../support/emitter';
import { createMap } from '../../support/objects';

/** Which of the app's counted requests are on the wire, and which an interceptor is holding. */
export interface ActiveRequests {
  add(isCounted: () => boolean): { setOnWire(onWire: boolean): void; end(): void };
  /** Whether requests are loading, and an interceptor holds every one: it may be asking the user. */
  allHeld(): boolean;
  changed: Emitter;
}

interface ActiveRequest {
  isCounted(): boolean;
  onWire: boolean;
}

function createActiveRequests(): ActiveRequests {
  const requests = createMap<ActiveRequest>();
  const changed = createEmitter();
  let lastId = 0;

  return {
    changed,
    add(isCounted) {
      const id = ++lastId;
      const request: ActiveRequest = { isCounted, onWire: false };
      requests[id] = request;
      return {
        setOnWire(onWire) {
          request.onWire = onWire;
          changed.emit();
        },
        end() {
          delete requests[id];
          changed.emit();
        },
      };
    },
    allHeld() {
      const counted = Object.keys(requests)
        .map((id) => requests[id])
        .filter((request) => request.isCounted());
      return counted.length > 0 && !counted.some((request) => request.onWire);
    },
  };
}

export const ACTIVE_REQUESTS = '$$hsTraffic';

/** `busy.js` has no interceptor, so this is a module apart from the rest of `core/http`. */
export const activeRequestsModule = defineModule('$$hsTraffic', [], (module) =>
  module.factory(ACTIVE_REQUESTS, createActiveRequests),
);
