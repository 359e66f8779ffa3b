import { detach, queryAll } from '../../page/dom';
import { pageBody } from '../../page/keep-on-body';
import { createStylesheet } from '../../page/styles';

/**
 * Adds a drop-in's styles, or takes its look off again if a theme has arrived since. Call it as the
 * app starts, and as the indicator comes up. `parent` is where the indicator's elements go.
 */
export type UpdateLook = (parent?: Element) => void;

function positionsIn(parent: Element, markup: string): string {
  const holder = parent.appendChild(document.createElement('div'));
  holder.innerHTML = markup;
  const positions = queryAll(holder, '[data-probe]').map((each) => getComputedStyle(each).position);
  detach(holder);
  return positions.join();
}

/**
 * An app may have a theme of its own in place of the old package's stylesheet, and our rules would
 * mix with it. So the look is added only if the page's styles do not position the elements already.
 * The rules for print and reduced motion, which follow the look in `css`, are always added.
 *
 * @param sample The drop-in's markup, with `data-probe` on the elements that a theme must position.
 */
export function createLook(css: string, sample: string): UpdateLook {
  const media = css.indexOf('@media');
  const setLook = createStylesheet(css.slice(0, media));
  const addMediaRules = createStylesheet(css.slice(media));
  // A rule for every `div`, or for Ionic's `.bar`, is no theme. It applies without our names too.
  const unnamed = sample.replace(/loading-bar|block-ui|cg-busy/g, 'hs-none');
  let checkedIn: Element | undefined;
  let sheets = 0;

  return (parent = checkedIn?.parentNode ? checkedIn : pageBody()) => {
    if (parent === checkedIn && sheets === document.styleSheets.length) return;
    addMediaRules();
    setLook(false);
    setLook(positionsIn(parent, sample) === positionsIn(parent, unnamed));
    checkedIn = parent;
    sheets = document.styleSheets.length;
  };
}
