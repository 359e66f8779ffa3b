import { createGate, type Gate } from '../../core/gate';
import type { GateTimer } from '../../core/gate-timers';
import type { Options } from '../../service/settings';
import { noop } from '../../support/angular';
import { createCaption, type CaptionContext, type TextPlace } from './caption';
import type { WorkListener } from './sources';

/** How one kind of indicator is drawn. */
export interface View {
  /** A view without it shows no text, and nothing is spoken for it. */
  text?: TextPlace;
  /** Called from a timer, outside any digest, except as the view comes or goes (`atOnce`). */
  draw(shown: boolean, atOnce?: boolean): void;
  /**
   * Measures and places what has been drawn. Views that come up together and have the same function
   * here share one call of it.
   */
  layOut?(): void;
  /** Called at first, and when an interpolated attribute or a default changes. */
  restyle?(options: Options): void;
  /** Told the finished share of the work. It is back at 0 when a wait is over. */
  onProgress?(share: number, measured?: boolean): void;
  /** Told when the work has ended in a failure, and when more work has taken its place. */
  onFailed?(failed: boolean): void;
  /** Told whether there is work, with no delay. */
  onBusy?(busy: boolean): void;
  /** Told when a wait is over, whether or not it was shown. */
  onClose?(): void;
}

/** Takes one indicator through each wait: its gate, its view and its caption. */
export interface IndicatorController extends WorkListener {
  /** The gate and the caption read them whenever they need one, so they may change in place. */
  options: Options;
  /** Sets the indicator's own `spinner-message`. Call it after a change of the options too. */
  setOwnMessage(text: string): void;
  /** Takes the view down, and has the next one, if any, carry on the same wait. */
  setView(view?: View): void;
  destroy(): void;
}

export function createController(
  context: CaptionContext,
  timer: GateTimer,
  hasText: boolean,
): IndicatorController {
  const options = {} as Options;
  const caption = hasText ? createCaption(context, options) : undefined;
  /** Made at the first wait, which most indicators in a long list never have. */
  let gate: Gate | undefined;
  let view: View | undefined;
  let busy = false;
  let shown = false;
  let failed = false;
  let destroyed = false;

  function drawShown(atOnce?: boolean): void {
    view?.draw(true, atOnce);
    if (view?.layOut) context.timers.afterDue(view.layOut);
  }

  function open(): void {
    shown = true;
    caption?.show();
    drawShown();
  }

  function close(): void {
    if (shown) view?.draw(false);
    shown = false;
    caption?.hide();
    view?.onClose?.();
    view?.onProgress?.(0);
  }

  /** A failure shows once the work is over, and new work takes its place. */
  function showOrClearFailure(): void {
    if (busy) failed = false;
    view?.onFailed?.(failed);
  }

  function setView(next?: View): void {
    view?.draw(false, true);
    view?.onClose?.();
    view = next;
    caption?.setPlace(view?.text);
    // The new view goes through what the old one has: the work began, and may have ended.
    if (busy || shown) view?.onBusy?.(true);
    if (!busy && shown) view?.onBusy?.(false);
    if (shown) drawShown(true);
  }

  return {
    options,
    setView,
    setProgress: (share, measured) => view?.onProgress?.(share, measured),
    setMessage(text) {
      // The last message stays while the indicator lingers, or its text would flash.
      if (text || busy) caption?.setRequestMessage(text);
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
      if (busy) caption?.prepare();
      gate = gate || createGate(timer, options, open, close);
      // The view hears first, since a spec's `$timeout` may open the gate at once.
      view?.onBusy?.(busy);
      gate.setBusy(busy);
      if (failed) showOrClearFailure();
    },
    setOwnMessage: caption?.setOwnMessage || noop,
    destroy() {
      destroyed = true;
      setView();
      gate?.reset();
      caption?.destroy();
    },
  };
}
