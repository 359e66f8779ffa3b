import type { Settings } from '../../service/settings';
import type { Emitter } from '../../support/emitter';
import type { Runtime } from '../../support/runtime';
import { duration, readOrWarn } from '../../support/validation';
import { onAttributes, valueOf, writtenName } from '../shared/attributes';
import { onDestroy } from '../shared/link';

/** Browsers restart an animation whenever its element is displayed anew, so no timer is needed. */
export function revealDirective(
  runtime: Runtime,
  { options }: Settings,
  optionsChanged: Emitter,
  name: string,
): ng.IDirective {
  function link(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    const node = element[0];
    // An icon that spins keeps spinning: our animation joins its own.
    const { animation, animationName } = getComputedStyle(node);
    const own = animation && animationName !== 'none' ? animation + ',' : '';

    function restyle(): void {
      const delay = readOrWarn(
        runtime,
        duration,
        writtenName(attrs, name),
        valueOf(attrs, name),
        options.delay,
      );
      element.addClass('hs-reveal');
      node.style.animation = own + 'hs-reveal .2s ' + delay + 'ms backwards';
    }

    onAttributes(attrs, restyle);
    onDestroy({ scope, element, attrs }, optionsChanged.listen(restyle));
  }

  return { restrict: 'A', link };
}
