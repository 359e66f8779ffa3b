import { blockInput } from './block-input';
import { createPart, detach, setAttribute } from '../page/dom';
import { releaseFocus, takeFocus } from './focus';
import type { Connect } from './indicator';
import { addShape } from './spinner';

export function overlayDirective(connect: Connect): ng.IDirective {
  function link(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    const host = element[0];
    const cover = createPart('hs-overlay');
    const box = createPart('hs-spinner', cover);
    let unblock: (() => void) | undefined;

    function draw(shown: boolean, destroyed?: boolean): void {
      if (shown) {
        const focused = document.activeElement as HTMLElement | null;
        if (getComputedStyle(host).position === 'static' && host !== document.body) {
          element.addClass('hs-anchor');
        }
        unblock = blockInput(host, cover);
        takeFocus(host, cover, focused);
      } else if (unblock) {
        unblock();
        unblock = undefined;
        // Destruction comes inside a digest, where an ng-focus handler would throw.
        releaseFocus(cover, !destroyed);
        detach(cover);
        element.removeClass('hs-anchor');
      }
    }

    cover.tabIndex = -1;
    setAttribute(box, 'role', 'progressbar');
    connect({ scope, element, attrs }, { box, draw, restyle: addShape(box, attrs) });
  }

  return { restrict: 'A', link };
}
