import { DEFAULT_GROUP, groupNames } from '../core/pending/groups';
import { isBusy, type Group, type Registry } from '../core/pending/registry';
import type { HttpSpinnerService } from '../public';
import { demand, readOptions, refuse, text } from '../support/input';
import { promiseIn, whenSettled } from '../support/promises';
import type { Runtime } from '../support/runtime';
import { optionKinds, type Settings } from './settings';

export function createSpinnerService(
  runtime: Runtime,
  settings: Settings,
  registry: Registry,
): HttpSpinnerService {
  function findGroup(method: string, name: unknown = ''): Group | undefined {
    return registry.groups[demand(text, method + ' group', name) || DEFAULT_GROUP];
  }

  function beginWork(method: string, names: unknown = ''): () => void {
    return registry.openTicket(demand(groupNames, method + ' group', names), method, '');
  }

  return {
    isLoading: (name) => isBusy(findGroup('isLoading', name)),

    pending(name) {
      const group = findGroup('pending', name);
      const tickets = group ? group.tickets : {};
      // Interceptors are looked up when $http is first built.
      runtime.get('$http');
      if (!settings.registered) {
        runtime.warnOnce('httpSpinnerInterceptor is not in $httpProvider.interceptors');
      }
      return Object.keys(tickets).map((id) => {
        const { method, url, since } = tickets[id];
        return { method, url, age: Date.now() - since };
      });
    },

    track(value, names) {
      const promise =
        promiseIn(value) || refuse('track promise', value, 'a promise or a $resource result');
      whenSettled(runtime, promise, beginWork('track', names));
      return value;
    },

    configure(options) {
      readOptions(settings.options, optionKinds, 'httpSpinner.configure', options);
      settings.changed.emit();
    },

    begin: (names) => beginWork('begin', names),
  };
}
