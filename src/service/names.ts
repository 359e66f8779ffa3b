// Private services. They are named apart from the wiring, so that another file can inject them
// without bringing their code.
import type { GateTimers } from '../core/gate-timers';
import type { Hooks } from '../core/http/observer';
import type { PendingList } from '../core/pending/pending-list';
import { privateName } from '../support/define-module';
import type { Emitter } from '../support/emitter';
import type { ByteProgress } from './byte-progress';
import type { HttpCalls } from './http-calls';
import type { Settings } from './settings';

export const SETTINGS = privateName<Settings>('Settings');
export const OPTIONS_CHANGED = privateName<Emitter>('OptionsChanged');
export const HTTP_CALLS = privateName<HttpCalls>('HttpCalls');
export const SPINNER_INTERCEPTOR = privateName<Hooks>('SpinnerInterceptor');
export const BYTE_PROGRESS = privateName<ByteProgress>('ByteProgress');
export const PENDING_LIST = privateName<PendingList>('PendingList');
export const GATE_TIMERS = privateName<GateTimers>('GateTimers');
