// Private services. They are named apart from the wiring, so that another file can inject them
// without bringing their code.
import { privateName } from '../support/define-module';

export const SETTINGS = privateName('Settings');
export const OPTIONS_CHANGED = privateName('OptionsChanged');
export const HTTP_CALLS = privateName('HttpCalls');
export const SPINNER_INTERCEPTOR = privateName('SpinnerInterceptor');
export const BYTE_PROGRESS = privateName('ByteProgress');
export const PENDING_LIST = privateName('PendingList');
export const GATE_TIMERS = privateName('GateTimers');
