import type { Preset } from '../../public';
import { urlOf } from '../../support/matcher';
import { assign } from '../../support/objects';
import { failure } from '../simulator/failures';
import { NO_LATENCY, PRESETS, type FailureRule, type Options } from '../simulator/settings';
import type { SimulatorState } from '../simulator/state';
import type { Choices } from './choices';

function networkFor({ network, latency }: Choices): Partial<Options> | undefined {
  if (network === 'app') return undefined;
  const delay: Options['delay'] = network === 'custom' ? [+latency, +latency] : NO_LATENCY;
  const plain = {
    delay,
    bandwidth: false as const,
    offline: network === 'offline',
    delayErrors: true,
  };
  return assign(plain, PRESETS[network as Preset]);
}

function failureFor({ fail, rate, url }: Choices): FailureRule | undefined {
  const how = failure.read(+fail || fail);
  // Spaces around the text cannot be seen in the field.
  const part = url.trim();
  return how && { how, rate: +rate / 100, test: (config) => urlOf(config).indexOf(part) >= 0 };
}

/** Returns the function that has the simulator do as the panel's choices say. */
export function createSimulation(state: SimulatorState): (choices: Choices) => void {
  let failureChoices: string | undefined;
  return (choices) => {
    const { fail, rate, url } = choices;
    // A new rule would end the requests that hang under the old one.
    if (failureChoices !== [fail, rate, url].join()) state.override.failure = failureFor(choices);
    failureChoices = [fail, rate, url].join();
    state.override.network = networkFor(choices);
    state.changed.emit();
  };
}
