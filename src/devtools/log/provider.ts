import type { HttpLogProvider, LogOptions } from '../../public';
import { compileMatcher, type RequestTest } from '../../support/matcher';
import { flag, readOptions } from '../../support/validation';

export interface LogSettings extends LogOptions {
  ignored: RequestTest[];
}

export function createLogSettings(): LogSettings {
  return { ignored: [] };
}

export function createLogProvider(settings: LogSettings): HttpLogProvider {
  const provider: HttpLogProvider = {
    defaults(options) {
      readOptions<LogOptions>(settings, { showQuery: flag }, 'httpLogProvider.defaults', options);
      return provider;
    },
    ignore(matcher) {
      settings.ignored.push(compileMatcher('httpLogProvider.ignore', matcher));
      return provider;
    },
  };
  return provider;
}
