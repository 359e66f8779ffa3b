import type { GateTimers } from '../../core/gate-timers';
import { createPart, detach, keepFromCompiler } from '../../page/dom';
import type { Announcement, LiveRegion } from '../../page/live-region';
import type { Options } from '../../service/settings';
import type { Runtime } from '../../support/runtime';
import type { Cancel } from '../../support/timer';
import { setLabel } from './label';
import type { AddSlowLabel } from './slow-labels';

/** Where a view has its words. */
export interface TextPlace {
  /** Carries the accessible name. */
  named?: Element;
  /** Takes the message and the slow label. */
  holder(): Element;
  /** A bar has no room for a message, which is then only spoken, and its slow label gives way. */
  isBar?: boolean;
}

/** The words of one indicator: its name, its message, its slow label, and what is spoken of them. */
export interface Caption {
  setPlace(place?: TextPlace): void;
  /** Call this when the options change too. */
  setOwnMessage(text: string): void;
  setRequestMessage(text: string): void;
  /** Call this as a wait begins. */
  prepare(): void;
  show(): void;
  hide(): void;
  destroy(): void;
}

/** What the captions of one app share. */
export interface CaptionContext {
  runtime: Runtime;
  timers: GateTimers;
  liveRegion: LiveRegion;
  addSlowLabel: AddSlowLabel;
}

/** Gives a part its text, and makes the part if it is not there yet. */
function fill(part: Element | undefined, className: string, text: string): Element {
  part = part || keepFromCompiler(createPart(className));
  if (part.textContent !== text) part.textContent = text;
  return part;
}

export function createCaption(
  { runtime, timers, liveRegion, addSlowLabel }: CaptionContext,
  options: Options,
): Caption {
  const leave = liveRegion.join();
  let place: TextPlace | undefined;
  /** Unset if the page gave the element an `aria-label` of its own, which stays. */
  let named: Element | undefined;
  let messagePart: Element | undefined;
  /** Set once the wait has turned slow. */
  let slowLabel: Element | undefined;
  let forgetSlowLabel: (() => void) | undefined;
  let cancelSlow: Cancel | undefined;
  let announcement: Announcement | undefined;
  let ownMessage = '';
  let requestMessage = '';

  const label = (): string => ownMessage || requestMessage || options.label;

  function drawMessage(): void {
    if (!place) return;
    const message = !place.isBar && (ownMessage || requestMessage);
    if (named) setLabel(runtime, named, label());
    if (message) {
      const holder = place.holder();
      messagePart = fill(messagePart, 'hs-message', message);
      if (messagePart.parentNode !== holder)
        holder.insertBefore(messagePart, slowLabel?.parentNode === holder ? slowLabel : null);
    } else if (messagePart) {
      detach(messagePart);
    }
    announcement?.change(label(), !ownMessage && !!requestMessage);
  }

  function setRequestMessage(text: string): void {
    if (text === requestMessage) return;
    requestMessage = text;
    drawMessage();
  }

  function placeSlowLabel(at: TextPlace | undefined): void {
    if (!slowLabel) return;
    forgetSlowLabel?.();
    detach(slowLabel);
    forgetSlowLabel = at && addSlowLabel(at.holder().appendChild(slowLabel), at.isBar);
  }

  function turnSlow(): void {
    // It may have been turned off during the wait.
    if (options.slowAfter === false) return;
    slowLabel = fill(slowLabel, 'hs-slow', options.slowLabel);
    placeSlowLabel(place);
    announcement!.slow(options.slowLabel);
  }

  function hide(): void {
    cancelSlow?.();
    placeSlowLabel(undefined);
    announcement?.end();
    announcement = slowLabel = undefined;
    setRequestMessage('');
  }

  return {
    setRequestMessage,
    hide,
    prepare: liveRegion.attach,
    setPlace(next) {
      place = next;
      named = next?.named?.hasAttribute('aria-label') ? undefined : next?.named;
      drawMessage();
      placeSlowLabel(place);
    },
    setOwnMessage(text) {
      ownMessage = text;
      if (slowLabel) fill(slowLabel, 'hs-slow', options.slowLabel);
      drawMessage();
    },
    show() {
      announcement = liveRegion.announce(label());
      drawMessage();
      if (options.slowAfter === false) return;
      // Protractor waits for ordinary timers, and would sit out these ten seconds even for an
      // indicator in a hidden tab.
      cancelSlow = timers.backgroundTimer(turnSlow, Math.max(0, options.slowAfter - options.delay));
    },
    destroy() {
      hide();
      leave();
    },
  };
}
