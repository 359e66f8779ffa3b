import { createEmitter, type Emitter } from '../../support/emitter';
import { assign } from '../../support/objects';
import { createRandom } from './random';
import {
  createLatencySettings,
  NO_LATENCY,
  type FailureRule,
  type LatencySettings,
  type Options,
} from './settings';

/** What the panel has chosen. It lies over the app's settings, and leaves them as they are. */
export interface Override {
  network?: Partial<Options>;
  failure?: FailureRule;
}

/** What the simulator keeps while the app runs. */
export interface SimulatorState {
  random(): number;
  override: Override;
  /** The app's settings, with the panel's choices over them. */
  inForce(): LatencySettings;
  /** Emits when those have changed. */
  changed: Emitter;
}

export function createSimulatorState(settings: LatencySettings): SimulatorState {
  const state: SimulatorState = {
    random: createRandom(settings.seed),
    override: {},
    changed: createEmitter(),
    inForce() {
      const { network, failure } = state.override;
      if (!network && !failure) return settings;
      // The panel works even if the app has switched the simulator off. The app's rules sleep on.
      const base = settings.enabled
        ? settings
        : assign(createLatencySettings(), { delay: NO_LATENCY });
      return assign({} as LatencySettings, base, network, {
        failures: base.failures.concat(failure || []),
      });
    },
  };
  return state;
}
