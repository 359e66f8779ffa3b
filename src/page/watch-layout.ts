import { includes } from '../support/objects';
import { outsideAngular } from '../support/zone';
import { closest, listenAll, rectOf } from './dom';

type Part = Element & { $$hsCover?: boolean };

/** Marks an element as a cover, of whichever app or file. Changes within one are not the page's. */
export function markCover(cover: Part): void {
  cover.$$hsCover = true;
}

export function isInCover(element: Element): boolean {
  return !!closest(element, (each: Part) => each.$$hsCover);
}

export interface LayoutWatch {
  /** Asks for `onChange` before the next frame. */
  touch(): void;
  /** Watches the size of these elements too, from now on. */
  include(elements: Element[]): void;
  stop(): void;
}

export interface LayoutListeners {
  /** Something may have come, gone or moved. Called once a frame at most, and never while all is still. */
  onChange(): void;
  /** Called at once, so that what follows the host does not lag behind it. */
  onScroll(): void;
  /** Called at once when the page's elements change. */
  onMutation?(): void;
}

export function watchLayout(
  host: Element,
  { onChange, onScroll, onMutation }: LayoutListeners,
): LayoutWatch {
  let frame = 0;
  let included: Element[] = [];
  let size = rectOf(host);

  function onFrame(): void {
    frame = 0;
    onChange();
  }

  function touch(): void {
    frame = frame || outsideAngular(() => requestAnimationFrame(onFrame));
  }

  /** An observer also reports the size that it finds at first. */
  function onResize(entries: ResizeObserverEntry[]): void {
    const { width, height } = rectOf(host);
    if (
      width !== size.width ||
      height !== size.height ||
      entries.some(({ target }) => target !== host)
    )
      touch();
    size = rectOf(host);
  }

  function onRecords(records: MutationRecord[]): void {
    // A drop-in's cover is shown by its class. All else that changes in a cover is our own doing.
    const isOurs = ({ target, attributeName }: MutationRecord): boolean =>
      (target as Part).$$hsCover ? attributeName !== 'class' : isInCover(target as Element);
    if (records.every(isOurs)) return;
    onMutation?.();
    touch();
  }

  const mutations = outsideAngular(() => new MutationObserver(onRecords));
  const sizes = window.ResizeObserver && outsideAngular(() => new ResizeObserver(onResize));
  const stops = [
    listenAll('resize transitionend animationend focusin focusout', touch),
    listenAll('scroll', onScroll),
  ];
  mutations.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeFilter: ['class', 'style', 'hidden', 'open', 'spinner-exempt'],
  });
  sizes?.observe(host);

  return {
    touch,
    include(elements) {
      elements.filter((each) => !includes(included, each)).forEach((each) => sizes?.observe(each));
      included = elements;
    },
    stop() {
      cancelAnimationFrame(frame);
      mutations.disconnect();
      sizes?.disconnect();
      stops.forEach((stop) => stop());
    },
  };
}
