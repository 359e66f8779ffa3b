import { defineModule, privateName } from '../support/define-module';
import { createEmitter, type Emitter } from '../support/emitter';
import { createPart, detach, keepFromCompiler, markCover, openModal, setAttribute } from './dom';

/** What one indicator says while it is up. */
export interface Announcement {
  /**
   * Speaks a new text, if this indicator was the first to come up or the text is a request's own.
   */
  change(text: string, fromRequest?: boolean): void;
  /** Heard once in a wait, from whichever indicator is slow first. */
  slow(text: string): void;
  end(): void;
}

/** One app's live region: it speaks when the first indicator comes up, and not for those that join. */
export interface LiveRegion {
  /** The region is on the page while any indicator exists. Returns the function that leaves. */
  join(): () => void;
  /**
   * Puts the region on the page. Screen readers ignore a region that arrives together with its
   * text, so call this as a wait begins.
   */
  attach(): void;
  announce(text: string): Announcement;
  /** Whether any indicator is up. */
  isUp(): boolean;
  upChanged: Emitter;
}

function createLiveRegion(): LiveRegion {
  const region = keepFromCompiler(createPart('hs-live'));
  const upChanged = createEmitter();
  let users = 0;
  let shown = 0;
  let saidSlow = false;

  markCover(region);
  setAttribute(region, 'role', 'status');
  setAttribute(region, 'aria-live', 'polite');
  // An overlay on `body` marks the page busy, which asks screen readers to hold changes back.
  setAttribute(region, 'aria-busy', 'false');
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0';

  function attach(): void {
    // Nothing outside a native modal dialog is in the accessibility tree.
    const home = openModal() || document.body;
    if (users && home && region.parentNode !== home) home.appendChild(region);
    // A scripted modal dialog hides its siblings from screen readers as it opens.
    setAttribute(region, 'aria-hidden', null);
  }

  function say(text: string): void {
    attach();
    if (region.textContent !== text) region.textContent = text;
  }

  function announce(text: string): Announcement {
    const first = !shown++;
    let current = first ? text : '';
    if (first) {
      saidSlow = false;
      say(text);
      upChanged.emit();
    }
    return {
      change(next, fromRequest) {
        if ((first || fromRequest) && next !== current) say((current = next));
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
    if (!region.parentNode) attach();
    return () => {
      if (!--users) detach(region);
    };
  }

  return { join, attach, announce, upChanged, isUp: () => shown > 0 };
}

export const LIVE_REGION = privateName<LiveRegion>('LiveRegion');

export const liveRegionModule = defineModule(privateName('LiveRegion'), [], (module) =>
  module.factory(LIVE_REGION, createLiveRegion),
);
