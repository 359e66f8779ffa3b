// Private services, named apart from the wiring so that the panel can inject them.
import { privateName } from '../../support/define-module';

export const LATENCY_SETTINGS = privateName('LatencySettings');
export const SIMULATOR_STATE = privateName('SimulatorState');
export const LATENCY_INTERCEPTOR = privateName('LatencyInterceptor');
