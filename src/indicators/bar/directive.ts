import { createPart, markCover, matches, setAttribute, setShown } from '../../page/dom';
import { noop } from '../../support/angular';
import type { Runtime } from '../../support/runtime';
import type { Timer } from '../../support/timer';
import { keyOf, watchAttribute, type Host } from '../shared/attributes';
import type { View } from '../shared/controller';
import { claim, type LinkIndicator } from '../shared/link';
import { keepInSight, placeNewBars } from './position';

/** How long the styles take to fill and then fade the bar. It fits within the default delay. */
const FINISH_MS = 200;

export function createBar(runtime: Runtime, host: Host, timer: Timer): View {
  const { element, attrs } = host;
  const box = element[0];
  const progressKey = keyOf(attrs, 'progress');
  const hasProgress = progressKey in attrs;
  const fill = createPart('hs-fill', box);
  /**
   * The part of the bar that is still to go, in which the styles creep forward. With a `progress`
   * expression there is no creep, and this stays off the page.
   */
  const rest = createPart('hs-rest', hasProgress ? undefined : box);
  let cancelFinish: () => void = noop;
  let stopPlacing: () => void = noop;
  let latest = 0;
  let drawn = 0;
  let up = false;
  let byBytes = false;

  function drawPercent(percent: number): void {
    drawn = percent;
    fill.style.transform = 'scaleX(' + percent / 100 + ')';
    // The two parts overlap a little, or rounding would leave a gap between them.
    rest.style.transform = 'scaleX(' + (1.002 - percent / 100) + ')';
    // The creep is no measure of anything, so a bar that only creeps gives no figure.
    setAttribute(box, 'aria-valuenow', percent || hasProgress ? '' + percent : null);
  }

  /** In whole percent, so that a wait of any number of requests draws at most 100 times. */
  function advance(share: number): void {
    latest = Math.round(Math.min(1, Math.max(0, share)) * 100);
    if (up && latest > drawn) drawPercent(latest);
  }

  function remove(): void {
    stopPlacing();
    stopPlacing = noop;
    setShown(box, false);
    element.removeClass('hs-done hs-page hs-measured hs-failed');
  }

  function draw(shown: boolean, atOnce?: boolean): void {
    up = shown;
    cancelFinish();
    if (shown) {
      const fading = element.hasClass('hs-done');
      remove();
      // Reading a style while it is hidden lets it start afresh.
      if (fading) getComputedStyle(box).getPropertyValue('opacity');
      stopPlacing = keepInSight(box);
      element.toggleClass('hs-measured', byBytes);
      setShown(rest, !byBytes);
      drawPercent(latest);
      setShown(box, true);
    } else if (atOnce) {
      remove();
    } else {
      drawPercent(100);
      element.addClass('hs-done');
      cancelFinish = timer(remove, FINISH_MS);
    }
  }

  markCover(box);
  setAttribute(box, 'role', 'progressbar');
  remove();
  if (hasProgress) {
    const toShare = (value: unknown): number => Number(value) || 0;
    element.on('$destroy', watchAttribute(runtime, host, progressKey, toShare, advance));
  }
  return {
    text: { named: box, holder: () => box, isBar: true },
    draw,
    layOut: placeNewBars,
    restyle: () => element.addClass(matches(box, ':where(*)') ? 'hs-bar' : 'hs-bar hs-old'),
    onFailed: (failed) => element.toggleClass('hs-failed', failed && !box.hasAttribute('hidden')),
    onProgress(share, measured) {
      if (hasProgress) return;
      // The creep would run ahead of the bytes, so it waits for as long as they are coming. What it
      // has drawn stays, or the bar would move back.
      if (up && byBytes !== !!measured) element.toggleClass('hs-measured', !!measured);
      if (up && byBytes && !measured) setShown(rest, true);
      byBytes = !!measured;
      advance(share);
    },
  };
}

export function barDirective(runtime: Runtime, linkIndicator: LinkIndicator): ng.IDirective {
  return {
    restrict: 'EA',
    link(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes) {
      const host = { scope, element, attrs };
      if (claim(host, 'bar')) linkIndicator(host, createBar(runtime, host, runtime.timer));
    },
  };
}
