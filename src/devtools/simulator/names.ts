// Private services, named apart from the wiring so that the panel can inject them.
import type { Hooks } from '../../core/http/observer';
import { privateName } from '../../support/define-module';
import type { LatencySettings } from './settings';
import type { SimulatorState } from './state';

export const LATENCY_SETTINGS = privateName<LatencySettings>('LatencySettings');
export const SIMULATOR_STATE = privateName<SimulatorState>('SimulatorState');
export const LATENCY_INTERCEPTOR = privateName<Hooks>('LatencyInterceptor');
