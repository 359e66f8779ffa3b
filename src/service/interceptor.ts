import { countRequest } from '../core/http/counting';
import { createInterceptor, type Follower, type Hooks } from '../core/http/follower';
import type { Traffic } from '../core/http/traffic';
import { groupNames } from '../core/pending/groups';
import type { Registry } from '../core/pending/registry';
import { angular, noop } from '../support/angular';
import { tolerate } from '../support/input';
import { matching, urlOf } from '../support/matcher';
import { quietly, type Runtime } from '../support/runtime';
import { groupsByRule } from './rules';
import type { Settings } from './settings';

/**
 * Keeps one ticket open for each request that counts as loading. The rules decide at our place in
 * the chain, and until then their verdict on the call stands in. A flag counts wherever it is set.
 */
export function createSpinnerInterceptor(
  runtime: Runtime,
  settings: Settings,
  registry: Registry,
  traffic: Traffic,
): Hooks {
  function follow(): Follower {
    let ruled: string[] = [];
    let groups: string[] = [];
    let closeTicket: () => void = noop;
    let witnessed: ((() => void) | undefined)[] = [];
    let over = false;

    function updateTicket(config: ng.IRequestConfig): void {
      const leftOut = config.nointercept || config.ignoreLoadingBar || !ruled.length;
      const wanted = leftOut
        ? []
        : tolerate(runtime, groupNames, 'spinnerGroup', config.spinnerGroup, ruled);
      if (angular.equals(wanted, groups)) return;

      groups = wanted;
      const closeNew = registry.openTicket(groups, config.method, urlOf(config), true);
      closeTicket();
      closeTicket = closeNew;
      // A listener of the event may have digested the request through.
      if (over) closeTicket();
    }

    return countRequest(traffic, {
      isCounted: () => groups.length > 0,
      onCall(config) {
        // A matcher runs again on the finished config, and that is where its error is reported.
        ruled = groupsByRule(settings, (test) => quietly(() => test(config)));
        const loading = ruled.length > 0 && !config.ignoreLoadingBar;
        if (!config.nointercept) witnessed = settings.witnesses.map((witness) => witness(loading));
        updateTicket(config);
      },
      onRequest(config) {
        // A matcher need not cope with a request that is flagged, such as the report of its own error.
        if (!config.nointercept && !config.ignoreLoadingBar) {
          ruled = groupsByRule(settings, matching(runtime, config));
        }
        updateTicket(config);
      },
      onSend: updateTicket,
      onEnd() {
        over = true;
        closeTicket();
        witnessed.forEach((end) => end?.());
      },
    });
  }

  follow.onRegistered = () => {
    settings.registered = true;
  };
  return createInterceptor(runtime, follow);
}
