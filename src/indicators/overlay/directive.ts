import type { ActiveRequests } from '../../core/http/active-requests';
import { beginBlock, type Block } from '../../page/blocking/block';
import { createPart, detach, matches, setAttribute } from '../../page/dom';
import { holdAttribute } from '../../page/hold-attribute';
import type { Runtime } from '../../support/runtime';
import { oneOf, readOrWarn } from '../../support/validation';
import type { Host } from '../shared/attributes';
import type { IndicatorController, View } from '../shared/controller';
import { onDestroy, type LinkIndicator } from '../shared/link';
import { createPlacement, type Placement } from '../shared/placement';
import { addShape } from '../shared/shape';
import { avoidHoles, pickBackground } from './disc';
import { createTemplate } from './template';

const blockTime = oneOf<string>(['now']);

function createOverlay(runtime: Runtime, activeRequests: ActiveRequests, linked: Host): View {
  const { scope, element, attrs } = linked;
  const host = element[0];
  const cover = createPart('hs-overlay');
  const box = createPart('hs-spinner', cover);
  const pickShape = addShape(box, attrs);
  const shape = box.firstElementChild!;
  const messagePart = createPart('hs-message');
  const message = (): string => (attrs.spinnerMessage as string | undefined) || '';
  /** The template's element while there is one. The block reads this very list. */
  const content: HTMLElement[] = [];
  let block: Block | undefined;
  let placement: Placement | undefined;
  let releaseBusy: (() => void) | undefined;

  const template = createTemplate(runtime, scope, (holder) => {
    content.length = 0;
    if (holder) content.push(holder);
    detach(shape);
    box.insertBefore(holder || shape, box.firstChild);
    // The content of a progressbar is hidden from screen readers.
    setAttribute(box, 'role', holder ? 'group' : 'progressbar');
  });

  /** Not while it stands aside: screen readers may hold back a dialog within what is busy. */
  function markBusy(busy: boolean): void {
    if (busy === !!releaseBusy) return;
    releaseBusy?.();
    releaseBusy = busy ? holdAttribute(host, 'aria-busy', 'true') : undefined;
  }

  function show(): void {
    const { attach, place } = (placement = createPlacement(host, cover));
    block!.engage({
      elements: [cover],
      content,
      canSpanWindow: true,
      attach,
      place({ aside, overDialog }, holes) {
        markBusy(!aside);
        place(overDialog);
        avoidHoles(box, cover, holes);
      },
    });
    pickBackground(cover, shape);
  }

  setAttribute(box, 'role', 'progressbar');
  onDestroy(linked, () => template.set(undefined));

  return {
    box,
    message,
    restyle() {
      pickShape();
      template.set(attrs.spinnerTemplate as string | undefined);
      messagePart.textContent = message();
      if (!message()) detach(messagePart);
      else if (!messagePart.parentNode) box.insertBefore(messagePart, box.children[1] || null);
    },
    onBusy(busy) {
      if (!busy) return block?.endWork();
      if (block) return;
      block = beginBlock(host, activeRequests);
      if (readOrWarn(runtime, blockTime, 'spinner-block', attrs.spinnerBlock, '')) block.engage();
    },
    draw(shown) {
      if (shown) show();
    },
    onClose() {
      block?.end();
      placement?.remove();
      markBusy(false);
      block = placement = undefined;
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
  activeRequests: ActiveRequests,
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
        linkIndicator(host, createOverlay(runtime, activeRequests, host), { handover });
      };
    },
  };
}
