// Private services, named apart from the wiring so that the panel can inject them.
export const LATENCY_SETTINGS = '$$hsLatencySettings';
export const SIMULATOR_STATE = '$$hsSimulatorState';
export const LATENCY_INTERCEPTOR = '$$hsLatencyInterceptor';
