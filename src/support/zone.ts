/** As much of zone.js as we use. A hybrid app digests after every task that runs in Angular's zone. */
interface Zone {
  parent: Zone;
  getZoneWith?(key: string): Zone | null;
  run<T>(action: () => T): T;
}

function angularZone(): Zone | null | undefined {
  // A page may have a global `Zone` that is something else.
  return (window as { Zone?: { current?: Zone } }).Zone?.current?.getZoneWith?.('isAngularZone');
}

/** Runs code so that the timers and listeners that it sets cause no change detection. */
export function outsideAngular<T>(action: () => T): T {
  const zone = angularZone();
  return zone ? zone.parent.run(action) : action();
}

/** For a callback that changes the app's state, and so needs change detection wherever it is called. */
export function keepZone(callback: () => void): () => void {
  const zone = angularZone();
  return zone ? () => zone.run(callback) : callback;
}
