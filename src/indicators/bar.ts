import { noop } from '../support/angular';
import type { Runtime } from '../support/runtime';
import { expressionIn } from './attributes';
import { createPart, setAttribute, setShown } from '../page/dom';
import type { Connect } from './indicator';

/** How long the styles take to fill and then fade the bar. It fits within the default delay. */
const FINISH_MS = 200;

export function barDirective(runtime: Runtime, connect: Connect): ng.IDirective {
  function link(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    const box = element[0];
    const progress = 'progress' in attrs && expressionIn(runtime, attrs, 'progress');
    const fill = createPart('hs-fill', box);
    /** The part still to go, in which the styles creep. An expression knows better. */
    const rest = createPart('hs-rest', progress ? undefined : box);
    let cancelFinish: () => void = noop;
    let latest = 0;
    let drawn = 0;
    let up = false;

    function drawPercent(percent: number): void {
      drawn = percent;
      fill.style.transform = 'scaleX(' + percent / 100 + ')';
      // A hair's overlap, or rounding leaves a seam.
      rest.style.transform = 'scaleX(' + (1.002 - percent / 100) + ')';
      setAttribute(box, 'aria-valuenow', '' + percent);
    }

    /** In whole percent, so that a wait of any number of requests draws at most 100 times. */
    function advance(share: number): void {
      latest = Math.round(Math.min(1, Math.max(0, share)) * 100) || 0;
      if (up && latest > drawn) drawPercent(latest);
    }

    function remove(): void {
      setShown(box, false);
      element.removeClass('hs-done hs-page');
    }

    function draw(shown: boolean, destroyed?: boolean): void {
      up = shown;
      cancelFinish();
      if (shown) {
        remove();
        // Reading a style while hidden lets a bar that was still fading start afresh.
        element.toggleClass('hs-rtl', getComputedStyle(box).direction === 'rtl');
        drawPercent(latest);
        setShown(box, true);
        element.toggleClass('hs-page', (box.offsetParent || document.body) === document.body);
      } else if (destroyed) {
        remove();
      } else {
        drawPercent(100);
        element.addClass('hs-done');
        cancelFinish = runtime.timer(remove, FINISH_MS);
      }
    }

    setAttribute(box, 'role', 'progressbar');
    remove();
    if (progress)
      element.on(
        '$destroy',
        scope.$watch(() => Number(progress(scope)), advance),
      );
    connect(scope, element, attrs, {
      box,
      draw,
      restyle: () => void element.addClass('hs-bar'),
      onProgress: progress ? noop : advance,
    });
  }

  return { restrict: 'EA', link };
}
