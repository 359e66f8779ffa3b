import { pageBody } from '../../page/keep-on-body';
import { angular, isAtLeast, noop } from '../../support/angular';
import type { Runtime } from '../../support/runtime';
import { createFill } from './fill';
import { updateLook } from './look';
import type { Options } from './options';

export interface BarView {
  enter(): void;
  setWidth(share: number): void;
  /** Calls back when the leave animation has ended. */
  leave(done: () => void): void;
}

/** What `$animate.leave` returns: nothing in 1.2, a promise in 1.3, and later a runner. */
interface Leaving {
  done?(callback: () => void): void;
  then?(callback: () => void): void;
}

interface Animate {
  enter(element: JQLite, parent: JQLite, after?: JQLite): unknown;
  leave(element: JQLite, done?: () => void): Leaving;
}

/** It goes through `$animate`, for the sake of the app's own animations and its `$animate.flush()`. */
export function createView(runtime: Runtime, options: Options): BarView {
  const animate = (): Animate => runtime.get<Animate>('$animate');
  let bar = angular.element(options.loadingBarTemplate);
  let spinner = angular.element(options.spinnerTemplate);
  let setFill: (share: number) => void = noop;
  let up = false;

  function insert(): void {
    const parent = document.querySelector(options.parentSelector) || pageBody();
    const into = angular.element(parent);
    const last = parent.lastChild ? angular.element(parent.lastChild as Element) : undefined;
    const fill = bar.find('div')[0];
    updateLook(parent);
    if (options.includeBar) animate().enter(bar, into, last);
    if (options.includeSpinner)
      animate().enter(spinner, into, options.includeBar ? bar : undefined);
    if (fill) setFill = createFill(fill);
  }

  const isOnPage = (): boolean => pageBody().contains((options.includeBar ? bar : spinner)[0]);

  return {
    enter() {
      if (isOnPage()) {
        // They are still fading out, and ngAnimate will remove them whatever we do.
        [bar, spinner].forEach((element) => element.remove());
        bar = angular.element(options.loadingBarTemplate);
        spinner = angular.element(options.spinnerTemplate);
      }
      insert();
      up = isOnPage();
    },
    setWidth(share) {
      // A router may have replaced the content of `body`.
      if (up && !isOnPage()) insert();
      setFill(share);
    },
    leave(done) {
      up = false;
      const takesCallback = !isAtLeast(3);
      const leaving = animate().leave(bar, takesCallback ? done : undefined);
      animate().leave(spinner);
      if (takesCallback) return;
      // `then` costs a digest, so it is kept for an animation that offers nothing else.
      // With no animation, AngularJS would call back on the next frame.
      if (leaving.done) leaving.done(done);
      else if (leaving.then && bar.parent().length) leaving.then(done);
      else runtime.get<(callback: () => void) => void>('$$rAF')(done);
    },
  };
}
