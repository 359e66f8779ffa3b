import { DEFAULT_GROUP, groupNames } from '../core/pending/groups';
import type { Group, PendingList } from '../core/pending/pending-list';
import { followPromise } from '../core/pending/rejections';
import { createWork, updateWork, type Work } from '../core/pending/work';
import type { HttpSpinnerService } from '../public';
import type { Emitter } from '../support/emitter';
import { values } from '../support/objects';
import { promiseIn } from '../support/promises';
import type { Runtime } from '../support/runtime';
import { readArgument, readOptions, throwBadValue, text } from '../support/validation';
import type { HttpCalls } from './http-calls';
import { optionTypes, type Settings } from './settings';

export function createSpinnerService(
  runtime: Runtime,
  settings: Settings,
  pendingList: PendingList,
  httpCalls: HttpCalls,
  optionsChanged: Emitter,
): HttpSpinnerService {
  function groupName(method: string, name: unknown = ''): string {
    return readArgument(text, method + ' group', name) || DEFAULT_GROUP;
  }

  function findGroup(method: string, name: unknown): Group | undefined {
    pendingList.noteRead();
    return pendingList.groups[groupName(method, name)];
  }

  function workFor(kind: Work['kind'], method: string, names: unknown = ''): Work {
    return createWork(kind, method, '', readArgument(groupNames, method + ' group', names));
  }

  return {
    isLoading: (name) => !!findGroup('isLoading', name)?.tally.isBusy(),

    pending(name) {
      const entries = findGroup('pending', name)?.entries || {};
      if (!httpCalls.areIntercepted()) {
        runtime.warnOnce('httpSpinnerInterceptor is not in $httpProvider.interceptors');
      }
      return values(entries).map(({ work: { method, url, since } }) => ({
        method,
        url,
        age: Date.now() - since,
      }));
    },

    track(value, names) {
      const promise =
        promiseIn(value) ||
        throwBadValue('track promise', value, 'a promise or a $resource result');
      const work = workFor('promise', 'track', names);
      const end = pendingList.add(work);
      followPromise(runtime, pendingList, promise, (failed) => {
        if (failed) updateWork(work, { failed });
        end();
      });
      return value;
    },

    configure(options) {
      readOptions(settings.options, optionTypes, 'httpSpinner.configure', options);
      optionsChanged.emit();
    },

    begin: (names) => pendingList.add(workFor('manual', 'begin', names)),

    release: (name) => pendingList.release(groupName('release', name)),
  };
}
