// A private service, named apart from the wiring so that the panel can inject it.
import { privateName } from '../../support/define-module';

export const LOG_SETTINGS = privateName('LogSettings');
