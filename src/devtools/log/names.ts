// A private service, named apart from the wiring so that the panel can inject it.
import { privateName } from '../../support/define-module';
import type { LogSettings } from './provider';

export const LOG_SETTINGS = privateName<LogSettings>('LogSettings');
