// An app has raised above its old package's cover whatever must stay usable. So the pointer is left
// to that cover, and all that we add is to keep keys from working what it lies over.
import { ENTER, isCommandKey, isShortcut } from '../../page/blocking/commands';
import { spareUntilReleased } from '../../page/blocking/held-press';
import { addKeyRule, keyBehindWait, lastAct, repeats } from '../../page/blocking/last-act';
import { isTextField } from '../../page/blocking/text-fields';
import { liesBeneath, markCover, takesPointer } from '../../page/dom';
import { createSharedList } from '../../support/shared-list';

interface PeerCover {
  host: Element;
  layers(): HTMLElement[];
  beganBy?: KeyboardEvent;
}

const covers = createSharedList<PeerCover>(() => addKeyRule(stopsKey));

/** An app's CSS may let the pointer through a cover, and then the app does not mean to block. */
function isSolid({ layers }: PeerCover): boolean {
  return layers().some((layer) => layer.offsetHeight && takesPointer(layer));
}

function isPartOfCover(element: Element): boolean {
  return covers.items.some(({ layers }) => layers().some((layer) => layer.contains(element)));
}

function isCovered(element: Element): boolean {
  if (isPartOfCover(element)) return false;
  return (
    liesBeneath(element, isPartOfCover) ??
    covers.items.some((cover) => cover.host.contains(element) && isSolid(cover))
  );
}

function stopsKey(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  const shortcut = isShortcut(event);
  const inField = isTextField(target);
  const before = lastAct();
  if (!repeats(event, before)) {
    const sendsText = inField && event.keyCode === ENTER;
    return (
      !shortcut &&
      !sendsText &&
      target !== document.body &&
      isCommandKey(event) &&
      isCovered(target)
    );
  }
  // A shortcut, or Enter in a search field, may have begun the wait from outside the cover.
  const began = covers.items.some((cover) => cover.beganBy === before && isSolid(cover));
  if (!(began && (shortcut || inField)) && !isCovered(target)) return false;
  if (began || before!.defaultPrevented) event.preventDefault();
  return true;
}

/**
 * Call this as a cover goes up. Returns the function to call when it comes down.
 *
 * @param earlierPress The press that was down as the work began. It keeps its click.
 */
export function stopKeysBeneath(
  host: Element,
  layers: () => HTMLElement[],
  earlierPress?: Event,
): () => void {
  spareUntilReleased(earlierPress, (spares) =>
    layers().forEach(({ style }) => (style.pointerEvents = spares ? 'none' : '')),
  );
  layers().forEach(markCover);
  return covers.add({ host, layers, beganBy: keyBehindWait() });
}
