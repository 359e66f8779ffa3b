import type { Settings } from '../spinner/settings';
import { duration, tolerate } from '../support/input';
import type { Runtime } from '../support/runtime';
import { onAttributes } from './attributes';

/** Browsers restart an animation whenever its element is displayed anew, so no timer is needed. */
export function revealDirective(runtime: Runtime, { options }: Settings): ng.IDirective {
  function link(_: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    const node = element[0];
    // An icon that spins keeps spinning: our animation joins its own.
    const { animation, animationName } = getComputedStyle(node);
    const own = animation && animationName !== 'none' ? animation + ',' : '';

    onAttributes(attrs, () => {
      const delay = tolerate(
        runtime,
        duration,
        'spinner-reveal',
        attrs.spinnerReveal,
        options.delay,
      );
      element.addClass('hs-reveal');
      node.style.animation = own + 'hs-reveal .2s ' + delay + 'ms backwards';
    });
  }

  return { restrict: 'A', link };
}
