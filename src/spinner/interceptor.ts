import { DEFAULT_GROUP, groupNames } from '../pending/groups';
import type { Registry } from '../pending/registry';
import type { Settings } from './settings';
import { angular, noop } from '../support/angular';
import { tolerate } from '../support/input';
import { urlOf, type RequestTest } from '../support/matcher';
import { quietly, type Runtime } from '../support/runtime';
import { createInterceptor, type Follower, type Hooks } from '../http/follower';

/** Keeps one ticket open for each request that counts as loading. */
export function createSpinnerInterceptor(
  runtime: Runtime,
  settings: Settings,
  registry: Registry,
): Hooks {
  function follow(): Follower {
    let groups: string[] | undefined;
    let closeTicket: () => void = noop;
    let sent = false;
    let over = false;

    function onRequest(config: ng.IRequestConfig, early?: boolean): void {
      // A matcher runs again on the finished config, and that is where its error is reported.
      const matches = (test: RequestTest): unknown =>
        (early ? quietly : runtime.attempt)(() => test(config));

      if (over || config.nointercept || config.ignoreLoadingBar || settings.ignored.some(matches)) {
        return end();
      }
      const ruled = settings.groupRules.filter((rule) => matches(rule.test)).map((r) => r.name);
      const fallback = ruled.length ? groupNames.read(ruled)! : groups || [DEFAULT_GROUP];
      const named = tolerate(runtime, groupNames, 'spinnerGroup', config.spinnerGroup, fallback);
      if (angular.equals(named, groups)) return;

      groups = named;
      const closeNew = registry.openTicket(named, config.method, urlOf(config));
      closeTicket();
      closeTicket = closeNew;
      // A listener that ran a digest may have seen the request through already.
      if (over) end();
    }

    function end(): void {
      over = true;
      closeTicket();
    }

    return {
      onRequest,
      onSend() {
        sent = true;
      },
      // A failure may be parked behind a dialog for good, so it ends the wait here. A request hook
      // that rejects with no status has not failed on the wire: it may be answering from elsewhere.
      onReceive(outcome, failed) {
        if (failed && (sent || (outcome && outcome.status))) end();
      },
      onSettle: end,
    };
  }

  follow.onRegistered = () => {
    settings.registered = true;
  };
  return createInterceptor(runtime, follow);
}
