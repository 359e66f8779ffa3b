import { createBlock, type Block } from '../../page/blocking/block';
import { guardDoubleClick } from '../../page/blocking/double-click';
import { watchFocus } from '../../page/blocking/suggestions';
import { createPart, detach, keepFromCompiler, markCover, setAttribute } from '../../page/dom';
import { layOutNewCovers } from '../../page/layout';
import type { Runtime } from '../../support/runtime';
import { oneOf, readOrWarn } from '../../support/validation';
import { groupOf, type Host } from '../shared/attributes';
import type { View } from '../shared/controller';
import type { CreateView } from '../shared/host-directive';
import { onDestroy } from '../shared/link';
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
  const doubleClick = guardDoubleClick(host);
  const stopWatchingFocus = watchFocus(host);
  onDestroy(linked, () => {
    template.set(undefined);
    doubleClick.end();
    stopWatchingFocus();
  });

  return {
    text: { named: box, holder: () => box },
    layOut: layOutNewCovers,
    restyle() {
      pickShape();
      template.set(attrs.spinnerTemplate as string | undefined);
    },
    onBusy(busy) {
      doubleClick.setWorking(busy);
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

export function overlayViews(runtime: Runtime, watchRequests: WatchRequests): CreateView {
  return (host) => createOverlay(runtime, watchRequests, host);
}
