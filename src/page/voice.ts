import { defineModule } from '../support/modules';
import { createSignal, type Signal } from '../support/signal';
import { createPart, detach, openModal, setAttribute } from './dom';

/** What one indicator says while it is up. */
export interface Speech {
  /** Heard only if this indicator was the one that spoke. */
  change(text: string): void;
  /** Heard once in a wait, from whichever indicator is slow first. */
  slow(text: string): void;
  end(): void;
}

/** One app's live region: it speaks when the first indicator comes up, and not for those that join. */
export interface Voice {
  /** Counts an indicator that exists. Returns the function that takes it off again. */
  join(): () => void;
  /** Screen readers only follow a region that was there before, so call this as a wait begins. */
  getReady(): void;
  speak(text: string): Speech;
  /** Whether any indicator is up. */
  isUp(): boolean;
  upChanged: Signal;
}

function createVoice(): Voice {
  const region = createPart('hs-live');
  const upChanged = createSignal();
  let users = 0;
  let shown = 0;
  let saidSlow = false;

  setAttribute(region, 'role', 'status');
  setAttribute(region, 'aria-live', 'polite');
  // An overlay on `body` marks the page busy, which asks screen readers to hold changes back.
  setAttribute(region, 'aria-busy', 'false');
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0';

  function getReady(): void {
    // Nothing outside a native modal dialog is in the accessibility tree.
    const home = openModal() || document.body;
    if (users && home && region.parentNode !== home) home.appendChild(region);
    // A scripted modal dialog hides its siblings from screen readers as it opens.
    setAttribute(region, 'aria-hidden', null);
  }

  function say(text: string): void {
    getReady();
    if (region.textContent !== text) region.textContent = text;
  }

  function speak(text: string): Speech {
    const first = !shown++;
    let current = text;
    if (first) {
      saidSlow = false;
      say(text);
      upChanged.emit();
    }
    return {
      change(next) {
        if (first && next !== current) say((current = next));
      },
      slow(label) {
        if (!saidSlow) say(label);
        saidSlow = true;
      },
      end() {
        if (--shown) return;
        say('');
        upChanged.emit();
      },
    };
  }

  function join(): () => void {
    users++;
    if (!region.parentNode) getReady();
    return () => {
      if (!--users) detach(region);
    };
  }

  return { join, getReady, speak, upChanged, isUp: () => shown > 0 };
}

export const VOICE = '$$hsVoice';

export const voiceModule = defineModule('$$hsVoice', [], (module) =>
  module.factory(VOICE, createVoice),
);
