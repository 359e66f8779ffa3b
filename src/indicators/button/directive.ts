import { createPart, setAttribute } from '../../page/dom';
import { layOutNewCovers } from '../../page/layout';
import { noop } from '../../support/angular';
import { promiseIn } from '../../support/promises';
import type { Runtime } from '../../support/runtime';
import type { Cancel } from '../../support/timer';
import { isInterpolated, valueOf, type Host } from '../shared/attributes';
import type { View } from '../shared/controller';
import { claim, onDestroy, type LinkIndicator } from '../shared/link';
import { addShape } from '../shared/shape';
import type { WorkListener } from '../shared/sources';
import { addButton, type Button } from './buttons';
import { createLock, type Lock } from './lock';
import type { Press } from './press';
import type { Presses } from './presses';
import { showRing } from './ring';

function createView(runtime: Runtime, { element, attrs }: Host, lock: Lock): View {
  const ring = createPart('hs-button-ring');
  const pickShape = addShape(ring, attrs);
  let removeRing: () => void = noop;
  let hideDelay = 0;
  let failed = false;
  let cancelUnlock: Cancel = noop;
  /** Whether the gate will close sooner than `hide-delay` after the work, as it does with no ring. */
  let closesEarly = true;

  // The button keeps its own name, and the live region tells of the wait.
  setAttribute(ring, 'aria-hidden', 'true');
  element.on('$destroy', () => {
    hideDelay = 0;
    cancelUnlock();
    lock.free();
  });

  return {
    text: { holder: () => ring },
    layOut: layOutNewCovers,
    onFailed: (now) => element.toggleClass('hs-failed', (failed = now)),
    restyle(options) {
      ({ hideDelay } = options);
      pickShape();
      if (failed) element.addClass('hs-failed');
    },
    draw(shown, atOnce) {
      removeRing();
      removeRing = shown ? showRing(element[0], ring) : noop;
      closesEarly = !!atOnce;
    },
    onBusy(busy) {
      if (!busy) return;
      cancelUnlock();
      lock.lock();
    },
    onClose() {
      // A dialog that fades out can still be pressed, even once its scope has been destroyed.
      cancelUnlock();
      if (closesEarly && hideDelay && lock.isLocked())
        cancelUnlock = runtime.timer(lock.unlock, hideDelay);
      else lock.unlock();
      closesEarly = true;
    },
  };
}

/** A button with no value follows the work of each press. */
function followPresses(
  presses: Presses,
  button: HTMLElement,
  listener: WorkListener,
): Omit<Button, 'isLocked'> {
  let press: Press | undefined;

  function current(): Press {
    if (press?.isLive()) return press;
    // A request of an earlier press may still be out, or be held by an interceptor and fail later.
    const own: Press = presses.start(button, () => (press === own ? listener : undefined));
    return (press = own);
  }

  return {
    onEvent: (event) => current().handle(event),
    runHandler(handler) {
      const result = current().runHandler(handler);
      if (!promiseIn(result)) presses.checkInterceptor();
      return result;
    },
  };
}

export function buttonDirective(
  runtime: Runtime,
  presses: Presses,
  linkIndicator: LinkIndicator,
  name: string,
): ng.IDirective {
  function pre(_scope: ng.IScope, element: JQLite): void {
    // On 1.2, the event that `triggerHandler` makes does not name its element.
    element.on('click', (event) => {
      if (!event.target) event.target = element[0];
    });
  }

  function post(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    const host = { scope, element, attrs };
    if (!claim(host, 'button')) return;
    const lock = createLock(element[0]);
    // An interpolated value may be empty for now.
    const hasValue = isInterpolated(attrs, name) || !!valueOf(attrs, name);
    const source = hasValue ? { expressionIn: name } : { toldByCaller: true };
    const listener = linkIndicator(host, createView(runtime, host, lock), source);
    const followed = hasValue ? undefined : followPresses(presses, element[0], listener);
    const button: Button = {
      isLocked: lock.isLocked,
      onEvent(event) {
        listener.setFailed(false);
        if (event.type === 'submit') lock.noteSubmit(event);
        followed?.onEvent(event);
      },
      runHandler(handler) {
        listener.setFailed(false);
        return followed ? followed.runHandler(handler) : handler();
      },
    };
    onDestroy(host, addButton(element, button));
  }

  return { restrict: 'A', link: { pre, post } };
}
