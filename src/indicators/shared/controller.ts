import { createGate } from '../../core/gate';
import { createPart, detach } from '../../page/dom';
import type { Announcement, LiveRegion } from '../../page/live-region';
import type { Options } from '../../service/settings';
import { noop } from '../../support/angular';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import type { Timer } from '../../support/timer';
import type { WorkListener } from './sources';

/** How one kind of indicator is drawn. */
export interface View {
  /** Carries the accessible name and holds the slow label. */
  box: Element;
  /** Called from a timer, outside any digest, except as the view comes or goes (`atOnce`). */
  draw(shown: boolean, atOnce?: boolean): void;
  /** Called at first, and when an interpolated attribute or a default changes. */
  restyle?(options: Options): void;
  /** What to say in place of the label, if anything. */
  message?(): string;
  /** Told the finished share of the work. It is back at 0 when a wait is over. */
  onProgress?(share: number): void;
  /** Told whether there is work, with no delay. */
  onBusy?(busy: boolean): void;
  /** Told when a wait is over, whether or not it was shown. */
  onClose?(): void;
}

/** Takes one indicator through each wait: the gate, the slow label and what is spoken. */
export interface IndicatorController extends WorkListener {
  setOptions(options: Options): void;
  /** Takes the view down, and has the next one, if any, carry on the same wait. */
  setView(view?: View): void;
  destroy(): void;
}

export function createController(
  runtime: Runtime,
  liveRegion: LiveRegion,
  timer: Timer,
): IndicatorController {
  const options = {} as Options;
  const gate = createGate(timer, options, show, close);
  const slowLabel = createPart('hs-slow');
  const leave = liveRegion.join();
  let cancelSlow: () => void = noop;
  let announcement: Announcement | undefined;
  let view: View | undefined;
  let busy = false;
  let slow = false;
  let destroyed = false;

  function show(): void {
    announcement = liveRegion.announce(options.label);
    // Protractor waits for ordinary timers, and would sit out these ten seconds even for an
    // indicator in a hidden tab.
    cancelSlow = runtime.backgroundTimer(turnSlow, Math.max(0, options.slowAfter - options.delay));
    view?.draw(true);
  }

  function turnSlow(): void {
    slow = true;
    view?.box.appendChild(slowLabel);
    announcement?.slow(options.slowLabel);
  }

  function close(): void {
    if (announcement) view?.draw(false);
    cancelSlow();
    detach(slowLabel);
    announcement?.end();
    announcement = undefined;
    slow = false;
    view?.onClose?.();
    view?.onProgress?.(0);
  }

  function setView(next?: View): void {
    view?.draw(false, true);
    view?.onClose?.();
    view = next;
    if (busy || announcement) view?.onBusy?.(true);
    if (!busy && announcement) view?.onBusy?.(false);
    if (announcement) view?.draw(true, true);
    if (slow) view?.box.appendChild(slowLabel);
  }

  return {
    setView,
    setProgress: (share) => view?.onProgress?.(share),
    setBusy(now) {
      // A button's press may outlive the button.
      if (now === busy || destroyed) return;
      busy = now;
      if (busy) liveRegion.attach();
      gate.setBusy(busy);
      view?.onBusy?.(busy);
    },
    setOptions(next) {
      assign(options, next);
      slowLabel.textContent = options.slowLabel;
      announcement?.change(options.label);
    },
    destroy() {
      destroyed = true;
      setView();
      gate.reset();
      close();
      leave();
    },
  };
}
