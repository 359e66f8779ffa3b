import { createGate } from '../../core/gate';
import { createPart, detach, keepFromCompiler } from '../../page/dom';
import type { Announcement, LiveRegion } from '../../page/live-region';
import type { Options } from '../../service/settings';
import { noop } from '../../support/angular';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import type { Timer } from '../../support/timer';
import { setLabel } from './label';
import type { WorkListener } from './sources';

/** How one kind of indicator is drawn. */
export interface View {
  /** Carries the accessible name and holds the message and the slow label. */
  box: Element;
  /** Called from a timer, outside any digest, except as the view comes or goes (`atOnce`). */
  draw(shown: boolean, atOnce?: boolean): void;
  /** Called at first, and when an interpolated attribute or a default changes. */
  restyle?(options: Options): void;
  /** Whether the box has room for a message. It is spoken in any case. */
  showsMessage?: boolean;
  /** Told the finished share of the work. It is back at 0 when a wait is over. */
  onProgress?(share: number, measured?: boolean): void;
  /** Told when the work has ended in a failure, and when more work has taken its place. */
  onFailed?(failed: boolean): void;
  /** Told whether there is work, with no delay. */
  onBusy?(busy: boolean): void;
  /** Told when a wait is over, whether or not it was shown. */
  onClose?(): void;
}

/** Takes one indicator through each wait: the gate, the message, the slow label and what is spoken. */
export interface IndicatorController extends WorkListener {
  /** @param message The indicator's own `spinner-message`. */
  setOptions(options: Options, message: string): void;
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
  const slowLabel = keepFromCompiler(createPart('hs-slow'));
  const messagePart = keepFromCompiler(createPart('hs-message'));
  const leave = liveRegion.join();
  let cancelSlow: () => void = noop;
  let announcement: Announcement | undefined;
  let view: View | undefined;
  let busy = false;
  let slow = false;
  let failed = false;
  let destroyed = false;
  let ownMessage = '';
  let requestMessage = '';
  /** Whether the page gave the box an `aria-label` of its own, which stays. */
  let labelled = false;

  const label = (): string => ownMessage || requestMessage || options.label;

  function drawMessage(): void {
    if (!view) return;
    const { box, showsMessage } = view;
    const message = (showsMessage && (ownMessage || requestMessage)) || '';
    if (!labelled) setLabel(runtime, box, label());
    if (messagePart.textContent !== message) messagePart.textContent = message;
    if (!message) detach(messagePart);
    else if (messagePart.parentNode !== box)
      box.insertBefore(messagePart, slowLabel.parentNode === box ? slowLabel : null);
    announcement?.change(label(), !ownMessage && !!requestMessage);
  }

  function setRequestMessage(text: string): void {
    if (text === requestMessage) return;
    requestMessage = text;
    drawMessage();
  }

  function show(): void {
    announcement = liveRegion.announce(label());
    drawMessage();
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
    setRequestMessage('');
    view?.onClose?.();
    view?.onProgress?.(0);
  }

  function setView(next?: View): void {
    view?.draw(false, true);
    view?.onClose?.();
    view = next;
    labelled = !!view?.box.hasAttribute('aria-label');
    drawMessage();
    if (busy || announcement) view?.onBusy?.(true);
    if (!busy && announcement) view?.onBusy?.(false);
    if (announcement) view?.draw(true, true);
    if (slow) view?.box.appendChild(slowLabel);
  }

  return {
    setView,
    setProgress: (share, measured) => view?.onProgress?.(share, measured),
    setMessage(text) {
      // The last message stays while the indicator lingers, or its text would flash.
      if (text || busy) setRequestMessage(text);
    },
    setFailed(now) {
      if (now === failed) return;
      failed = now;
      if (!busy) view?.onFailed?.(failed);
    },
    setBusy(now) {
      // A button's press may outlive the button.
      if (now === busy || destroyed) return;
      busy = now;
      if (busy) liveRegion.attach();
      gate.setBusy(busy);
      view?.onBusy?.(busy);
      if (!failed) return;
      failed = !busy;
      view?.onFailed?.(failed);
    },
    setOptions(next, message) {
      ownMessage = message;
      assign(options, next);
      slowLabel.textContent = options.slowLabel;
      drawMessage();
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
