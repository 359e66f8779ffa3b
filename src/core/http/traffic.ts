import { defineModule } from '../../support/modules';
import { createMap } from '../../support/objects';
import { createSignal, type Signal } from '../../support/signal';

/** Where the app's requests are, whichever of our files counts them. */
export interface Traffic {
  add(isCounted: () => boolean): { setOnWire(onWire: boolean): void; end(): void };
  /** Whether requests are loading, and an interceptor holds every one: it may be asking the user. */
  allHeld(): boolean;
  changed: Signal;
}

interface Trip {
  isCounted(): boolean;
  onWire: boolean;
}

function createTraffic(): Traffic {
  const trips = createMap<Trip>();
  const changed = createSignal();
  let lastId = 0;

  return {
    changed,
    add(isCounted) {
      const id = ++lastId;
      const trip: Trip = { isCounted, onWire: false };
      trips[id] = trip;
      return {
        setOnWire(onWire) {
          trip.onWire = onWire;
          changed.emit();
        },
        end() {
          delete trips[id];
          changed.emit();
        },
      };
    },
    allHeld() {
      const counted = Object.keys(trips)
        .map((id) => trips[id])
        .filter((trip) => trip.isCounted());
      return counted.length > 0 && !counted.some((trip) => trip.onWire);
    },
  };
}

export const TRAFFIC = '$$hsTraffic';

/** A module of its own, so that a file can ask about requests without bringing the guard. */
export const trafficModule = defineModule('$$hsTraffic', [], (module) =>
  module.factory(TRAFFIC, createTraffic),
);
