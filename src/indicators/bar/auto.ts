import type { HttpProvider } from '../../core/http/provider';
import { listen, STARTED } from '../../core/pending/events';
import { DEFAULT_GROUP } from '../../core/pending/groups';
import type { PendingList } from '../../core/pending/pending-list';
import { createPart, keepFromCompiler, setAttribute } from '../../page/dom';
import { keepOnBody, pageBody } from '../../page/keep-on-body';
import { SPINNER_INTERCEPTOR } from '../../service/names';
import { angular, noop } from '../../support/angular';
import { aroundBuild } from '../../support/around-build';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import { setLabel } from '../shared/label';
import type { LinkIndicator } from '../shared/link';
import { isOurs } from '../shared/register';
import { createBar } from './directive';

const PUBLIC_NAME = 'httpSpinnerInterceptor';

export function registerInterceptor(provider: HttpProvider): void {
  const { interceptors } = provider;
  interceptors.push(PUBLIC_NAME);
  // If the app lists the name too, it may mean a service of its own, which must not run twice.
  aroundBuild(provider, (build) => {
    const first = interceptors.indexOf(PUBLIC_NAME);
    if (first !== interceptors.lastIndexOf(PUBLIC_NAME)) interceptors[first] = SPINNER_INTERCEPTOR;
    return build();
  });
}

function addBar(runtime: Runtime, linkIndicator: LinkIndicator): void {
  // Accessibility checkers want all content inside a landmark, and the bar is outside the page's
  // own. So it brings one, which hides when the bar does.
  const landmark = createPart('hs-landmark', pageBody());
  const bar = document.createElement(isOurs(runtime, 'spinnerBar') ? 'spinner-bar' : 'span');
  setAttribute(landmark, 'role', 'region');
  landmark.appendChild(bar);

  const attrs = { $attr: {} } as ng.IAttributes;
  const host = { scope: runtime.rootScope(), element: angular.element(bar), attrs };
  const view = createBar(runtime, host, runtime.unlistedTimer);
  const { draw, restyle } = view;
  let stopKeeping: () => void = noop;
  view.draw = (shown, atOnce) => {
    stopKeeping();
    if (shown) stopKeeping = keepOnBody(landmark);
    draw(shown, atOnce);
  };
  view.restyle = (options) => {
    restyle!(options);
    setLabel(runtime, landmark, options.label);
    // A run block's request comes before the page is compiled, which would link the bar again.
    keepFromCompiler(landmark);
  };
  // A router that clears `body` destroys the bar's element. The indicator has to outlive that, so
  // it is linked to an element that is never on the page.
  const element = angular.element(createPart(''));
  linkIndicator({ scope: host.scope, element, attrs }, view, { unlisted: true }).setBusy(true);
  // Until an element is removed, jqLite's cache holds its listeners, and with them the app.
  runtime.onDestroy(() => [element, angular.element(landmark)].forEach((each) => each.remove()));
}

/** Gives the page a bar at its first wait. Until then an app's specs meet no element and no task. */
export function addBarAtFirstWait(
  runtime: Runtime,
  pendingList: PendingList,
  linkIndicator: LinkIndicator,
): void {
  let added = false;
  function onStarted(): void {
    if (added) return;
    added = true;
    addBar(runtime, linkIndicator);
  }
  // An app's specs may have stubbed the root scope.
  ignoreErrors(() => listen(runtime.rootScope(), STARTED, DEFAULT_GROUP, onStarted));
  // Another module's run block may have made a request before ours was called.
  if (pendingList.groups[DEFAULT_GROUP]) onStarted();
}
