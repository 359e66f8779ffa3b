import { createBlock, type Block } from '../../page/blocking/block';
import {
  createPart,
  detach,
  keepFromCompiler,
  markCover,
  matches,
  setAttribute,
} from '../../page/dom';
import type { Runtime } from '../../support/runtime';
import { oneOf, readOrWarn } from '../../support/validation';
import { groupOf, type Host } from '../shared/attributes';
import type { IndicatorController, View } from '../shared/controller';
import { claim, onDestroy, type LinkIndicator } from '../shared/link';
import { addShape } from '../shared/shape';
import { showCover } from './cover';
import type { WatchRequests } from './requests';
import { createTemplate } from './template';

const blockTime = oneOf<string>(['now']);

function createOverlay(runtime: Runtime, watchRequests: WatchRequests, linked: Host): View {
  const { scope, element, attrs } = linked;
  const host = element[0];
  const cover = createPart('hs-overlay');
  const box = createPart('hs-spinner', cover);
  const pickShape = addShape(box, attrs);
  const shape = box.firstElementChild!;
  let block: Block | undefined;
  let removeCover: (() => void) | undefined;

  const template = createTemplate(runtime, scope, (holder) => {
    detach(shape);
    box.insertBefore(holder || shape, box.firstChild);
    // The content of a progressbar is hidden from screen readers.
    setAttribute(box, 'role', holder ? 'group' : 'progressbar');
  });

  markCover(cover);
  keepFromCompiler(cover);
  setAttribute(box, 'role', 'progressbar');
  onDestroy(linked, () => template.set(undefined));

  return {
    box,
    showsMessage: true,
    restyle() {
      pickShape();
      template.set(attrs.spinnerTemplate as string | undefined);
    },
    onBusy(busy) {
      if (!busy) return block?.endWork();
      block =
        block ||
        createBlock(
          host,
          cover,
          watchRequests(() => groupOf(attrs)),
        );
      block.startWork();
      if (readOrWarn(runtime, blockTime, 'spinner-block', attrs.spinnerBlock, '')) block.engage();
    },
    draw(shown) {
      if (!shown) return;
      block!.engage();
      removeCover = showCover(host, { cover, disc: box, shape }, block!);
    },
    onClose() {
      removeCover?.();
      block?.end();
      block = removeCover = undefined;
    },
  };
}

/** These directives destroy their element, and link a new copy, for each view. */
function isSwapped(template: Element, attrs: ng.IAttributes): boolean {
  return (
    'ngView' in attrs ||
    'uiView' in attrs ||
    'ngInclude' in attrs ||
    matches(template, 'ng-view,ui-view,ng-include,.ng-view,.ui-view')
  );
}

export function overlayDirective(
  runtime: Runtime,
  watchRequests: WatchRequests,
  linkIndicator: LinkIndicator,
): ng.IDirective {
  return {
    restrict: 'A',
    compile(template: JQLite, templateAttrs: ng.IAttributes) {
      const handover: IndicatorController[] | undefined = isSwapped(template[0], templateAttrs)
        ? []
        : undefined;
      return (scope: ng.IScope, element: JQLite, attrs: ng.IAttributes) => {
        const host = { scope, element, attrs };
        if (claim(host, 'overlay'))
          linkIndicator(host, createOverlay(runtime, watchRequests, host), { handover });
      };
    },
  };
}
