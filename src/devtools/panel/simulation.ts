import type { LatencyOptions, Preset } from '../../public';
import { noop } from '../../support/angular';
import { assign } from '../../support/objects';
import { createLatencyService } from '../simulator/provider';
import type { LatencySettings } from '../simulator/settings';
import type { SimulatorState } from '../simulator/state';
import type { Choices } from './choices';

const FULL_SPEED: LatencyOptions = {
  enabled: true,
  delay: false,
  bandwidth: false,
  offline: false,
};

/** Returns the function that has the simulator do as the panel's choices say. */
export function createSimulation(
  settings: LatencySettings,
  state: SimulatorState,
): (choices: Choices) => void {
  const latency = createLatencyService(settings, state);
  /** The app's own options, while the panel's are in their place. */
  let ofApp: LatencyOptions | undefined;
  let undoFailure: () => void = noop;

  function networkOptions({ network, latency: ms }: Choices): LatencyOptions {
    // Here only a failure is chosen. That must not wake a delay that the app has switched off.
    if (network === 'app') return ofApp!.enabled ? ofApp! : FULL_SPEED;
    if (network === 'off') return FULL_SPEED;
    if (network === 'custom') return assign({}, FULL_SPEED, { delay: +ms });
    if (network === 'offline') return assign({}, FULL_SPEED, { offline: true });
    return { enabled: true, offline: false, preset: network as Preset };
  }

  return (choices) => {
    const { network, fail, rate, url } = choices;
    undoFailure();
    if (network === 'app' && fail === 'none') {
      if (ofApp) latency.configure(ofApp);
      ofApp = undefined;
      return;
    }
    const { enabled, delay, bandwidth, offline } = settings;
    ofApp = ofApp || { enabled, delay, bandwidth, offline };
    latency.configure(networkOptions(choices));
    if (fail !== 'none')
      undoFailure = latency.fail(url || /^/, +fail || (fail as 'network' | 'hang'), +rate / 100);
  };
}
