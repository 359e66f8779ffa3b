import { createEmitter, type Emitter } from '../../support/emitter';
import { createRandom } from './random';
import type { LatencySettings } from './settings';

/** What the simulator keeps while the app runs. */
export interface SimulatorState {
  random(): number;
  /** Emits when `httpLatency` has changed the settings. */
  changed: Emitter;
}

export function createSimulatorState({ seed }: LatencySettings): SimulatorState {
  return { random: createRandom(seed), changed: createEmitter() };
}
