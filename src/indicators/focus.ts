/** While an overlay is up, the focus that was beneath it waits on its cover. */
export interface Cover extends HTMLElement {
  $$hsReturnTo?: HTMLElement;
}

/** The covers that are up on this page, of whichever app: there is only one focus. */
const covers: Cover[] = [];

/** Focuses an element, or if it is covered, the outermost cover: those within it are inert too. */
function focusOrPark(target: HTMLElement): void {
  let holder: Cover = target;
  covers.forEach((cover) => {
    if (cover.parentNode && cover.parentNode.contains(holder)) holder = cover;
  });
  if (holder !== target) holder.$$hsReturnTo = target;
  holder.focus({ preventScroll: true });
}

/** `focused` is the element that had the focus just before `cover` went up on `host`. */
export function takeFocus(host: HTMLElement, cover: Cover, focused: Cover | null): void {
  covers.push(cover);
  if (focused && focused !== document.body && host.contains(focused)) {
    focusOrPark(focused.$$hsReturnTo || focused);
  }
}

/** Gives the focus back, unless the user has moved it off the cover or `giveBack` is false. */
export function releaseFocus(cover: Cover, giveBack: boolean): void {
  const target = cover.$$hsReturnTo;
  cover.$$hsReturnTo = undefined;
  covers.splice(covers.indexOf(cover), 1);
  if (giveBack && target && document.activeElement === cover) focusOrPark(target);
}
