import { createPart, markCover, setAttribute } from '../../page/dom';
import { addLayoutJob, layOutNewCover, type Step } from '../../page/layout';
import type { HttpCalls } from '../../service/http-calls';
import { noop } from '../../support/angular';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { isInterpolated, valueOf, type Host } from '../shared/attributes';
import type { View } from '../shared/controller';
import { onDestroy, type LinkIndicator } from '../shared/link';
import { createPlacement } from '../shared/placement';
import { addShape } from '../shared/shape';
import { followExpression } from '../shared/sources';
import { HANDLING, type Handling } from './handlers';
import { createLock, type Lock } from './lock';
import { createPresses, type Presses } from './press';

/** The ring lies over the button's label, which turns clear and so goes on giving the button its size. */
function createView({ element, attrs }: Host, lock: Lock): View {
  const button = element[0];
  const cover = createPart('hs-button-ring');
  let remove: () => void = noop;

  function show(): void {
    const placement = createPlacement(button, cover);
    const matchText: Step = () => {
      // An `input` has no children, so the ring may be beside it and inherit nothing.
      const { color, fontSize } = getComputedStyle(button);
      return () => assign(cover.style, { color, fontSize });
    };
    setAttribute(button, 'data-hs-spinning', '');
    const stop = addLayoutJob({
      steps: [matchText, ...placement.steps],
      onMutation: placement.reattach,
    });
    layOutNewCover();
    remove = () => {
      remove = noop;
      stop();
      placement.remove();
      setAttribute(button, 'data-hs-spinning', null);
    };
  }

  markCover(cover);
  // The button keeps its own name, and the live region tells of the wait.
  setAttribute(cover, 'aria-hidden', 'true');
  return {
    box: cover,
    restyle: addShape(cover, attrs),
    draw: (shown) => (shown ? show() : remove()),
    onBusy: (busy) => busy && lock.lock(),
    onClose: lock.unlock,
  };
}

export function buttonDirective(
  runtime: Runtime,
  httpCalls: HttpCalls,
  linkIndicator: LinkIndicator,
  name: string,
): ng.IDirective {
  function link(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    const host = { scope, element, attrs };
    const lock = createLock(element[0]);
    // An interpolated value may be empty for now.
    const hasValue = isInterpolated(attrs, name) || !!valueOf(attrs, name);
    let presses: Presses | undefined;

    linkIndicator(host, createView(host, lock), {
      source(listener) {
        if (hasValue) return followExpression(runtime, host, name, listener);
        presses = createPresses(runtime, httpCalls, listener);
        return presses.stop;
      },
    });
    const handling: Handling = {
      isBusy: lock.isLocked,
      run: (handler) => (presses ? presses.run(handler) : handler()),
    };
    element.data(HANDLING, handling);
    onDestroy(host, lock.forget);
  }

  return { restrict: 'A', link };
}
