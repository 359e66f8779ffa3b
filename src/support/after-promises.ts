import type { RootScope } from './angular';

/**
 * Another library may also put itself back on the queue until it is last. Without a limit, the two
 * would take turns for ever.
 */
const MOST_TURNS = 1000;

/**
 * Calls back in this digest, or in a new one, once every promise callback has run. That is still
 * ahead of the watchers, so what the callback changes is drawn with no further pass over them.
 */
export function afterPromises($rootScope: RootScope, callback: () => void, turn = 0): void {
  const queue = $rootScope.$$asyncQueue || [];
  $rootScope.$evalAsync(() => {
    // Older versions shift a task off the queue to run it; newer ones leave it there.
    const last = queue[queue.length - 1];
    if (last && last !== task && turn < MOST_TURNS) afterPromises($rootScope, callback, turn + 1);
    else callback();
  });
  const task = queue[queue.length - 1];
}
