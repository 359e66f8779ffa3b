import { DEFAULT_GROUP } from '../../core/pending/groups';
import type { PendingList } from '../../core/pending/pending-list';
import { createWork } from '../../core/pending/work';
import { whenSettled, type Thenable } from '../../support/promises';
import type { Runtime } from '../../support/runtime';

type Begin = () => () => void;

/** The changes that are under way. One begins before the last one ends, so a redirect is one wait. */
interface Changes<Key> {
  begin(key: Key): void;
  endIf(test: (key: Key) => boolean): void;
}

function createChanges<Key>(begin: Begin): Changes<Key> {
  let open: { key: Key; end(): void }[] = [];
  return {
    begin: (key) => open.push({ key, end: begin() }),
    endIf(test) {
      const over = open.filter(({ key }) => test(key));
      open = open.filter(({ key }) => !test(key));
      over.forEach(({ end }) => end());
    },
  };
}

type Route = { redirectTo?: unknown; resolveRedirectTo?: unknown } | undefined;

/**
 * ngRoute sends no event when a change is prevented, overtaken or redirected. So after each start
 * we look at `$route.current` to see which changes are still wanted.
 */
function followNgRoute(runtime: Runtime, begin: Begin): void {
  const $rootScope = runtime.rootScope();
  const changes = createChanges<Route>(begin);
  const current = (): Route => runtime.get<{ current: Route }>('$route').current;
  const endRedirect = (): void =>
    changes.endIf((route) => !!(route?.redirectTo || route?.resolveRedirectTo));

  $rootScope.$on('$routeChangeStart', (_, next: Route) => {
    changes.begin(next);
    runtime.afterPromises(() => changes.endIf((route) => route !== current()));
  });
  ['$routeChangeSuccess', '$routeChangeError'].forEach((event) =>
    $rootScope.$on(event, (_, ended: Route) => changes.endIf((route) => route === ended)),
  );
  $rootScope.$on('$routeUpdate', endRedirect);
  $rootScope.$on('$locationChangeStart', (event) =>
    runtime.afterPromises(() => event.defaultPrevented && endRedirect()),
  );
}

/**
 * UI-Router 0.x sends no event for some of the ways in which a change ends, so we watch
 * `$state.transition`.
 */
function followUiRouter0(runtime: Runtime, begin: Begin): void {
  const $rootScope = runtime.rootScope();
  const current = (): Thenable | null =>
    runtime.get<{ transition: Thenable | null }>('$state').transition;
  let stop: (() => void) | undefined;

  function onTransition(transition: Thenable | null): void {
    if (!transition) return stop?.();
    // In 0.2 a change whose `onEnter` or `onExit` throws stays in `$state.transition` for good.
    whenSettled(runtime, transition, () => current() === transition && stop?.());
  }

  $rootScope.$on('$stateChangeStart', () => {
    if (stop) return;
    const end = begin();
    const unwatch = $rootScope.$watch(current, onTransition);
    stop = () => {
      stop = undefined;
      unwatch();
      end();
    };
  });
}

interface Transition {
  promise: ng.IPromise<unknown>;
  ignored(): boolean;
  to(): unknown;
}

type AddHook = (criteria: object, hook: (transition: Transition) => void, options: object) => void;

/** The promise of a transition that was overtaken settles only when its resolves do, if ever. */
function followUiRouter1(runtime: Runtime, begin: Begin): void {
  const $transitions = runtime.get<{ onBefore: AddHook; onStart: AddHook }>('$transitions');
  const changes = createChanges<Transition>(begin);
  // Our hooks run ahead of the app's, which may take their time or redirect.
  const first = { priority: 1e6 };

  function onBefore(transition: Transition): void {
    if (transition.ignored()) {
      // UI-Router ignores a request for the current state or for the pending one. The first calls
      // the pending change off, and the second does not.
      return changes.endIf((pending) => pending.to() !== transition.to());
    }
    const end = (): void => changes.endIf((each) => each === transition);
    changes.begin(transition);
    transition.promise.then(end, end);
  }

  $transitions.onBefore({}, onBefore, first);
  $transitions.onStart({}, (transition) => changes.endIf((each) => each !== transition), first);
}

/** Returns whether the app has a router. */
export function followRoutes(runtime: Runtime, pendingList: PendingList): boolean {
  const begin: Begin = () => pendingList.add(createWork('route', 'route', '', [DEFAULT_GROUP]));
  const { has } = runtime;
  if (has('$route')) followNgRoute(runtime, begin);
  if (has('$transitions')) followUiRouter1(runtime, begin);
  else if (has('$state')) followUiRouter0(runtime, begin);
  return has('$route') || has('$state');
}
