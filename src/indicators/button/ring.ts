import { listenAll, markCover, matches, setAttribute } from '../../page/dom';
import { addLayoutJob, layOutSoon, type Step } from '../../page/layout';
import { createPlacement } from '../../page/placement';
import { assign } from '../../support/objects';
import { createSharedList } from '../../support/shared-list';

/** An icon button may hide its label with a `font-size` below this, in pixels. */
const SMALLEST_RING = 8;
const USUAL_RING = 16;

/** `:hover` and `:active` may change a colour that a ring cannot inherit, or make it clear. */
const rings = createSharedList<unknown>(() =>
  listenAll('mouseover mouseout mousedown mouseup keydown keyup', layOutSoon),
);

/** As `rgba(0, 0, 0, 0)` is, or `oklch(0.5 0.2 20 / 0)`. */
const isClear = (colour: string): boolean => /(^rgba.*,|\/) 0\)$/.test(colour);

/**
 * Lays a ring over a button's label, which turns clear and so goes on giving the button its size.
 * Returns the function that takes it off.
 */
export function showRing(button: HTMLElement, ring: HTMLElement): () => void {
  // An `input` takes no children. Beside it, the ring would change what is `:last-child` in a group.
  const apart = matches(button, 'input');
  const placement = createPlacement(button, ring, { apart });
  let matched = false;
  let fallbackColour = '';
  const ownStyle: Partial<CSSStyleDeclaration> = {};
  let ownPadding: number | undefined;

  const matchLabel: Step = () => {
    if (matched) return;
    matched = true;
    const style = getComputedStyle(button);
    const { fontSize, fontFamily, fontWeight } = style;
    const size = style.getPropertyValue('--hs-size');
    const iconSize = Math.min(USUAL_RING, button.clientHeight * 0.75 || USUAL_RING) + 'px';
    return () => {
      ring.style.fontSize = parseFloat(fontSize) < SMALLEST_RING ? iconSize : fontSize;
      assign(ring.style, { fontFamily, fontWeight });
      ring.style.setProperty('--hs-size', size);
    };
  };

  const matchColour: Step = () => {
    const { color } = getComputedStyle(button);
    // A page may make the text clear, from the start or for the wait.
    fallbackColour = fallbackColour || (isClear(color) ? 'gray' : color);
    const own = button.contains(ring) ? 'inherit' : color;
    return () => (ring.style.color = isClear(color) ? fallbackColour : own);
  };

  /** The button grows if a message needs more room, and does not shrink until the ring has gone. */
  const makeRoom: Step = () => {
    const message = ring.querySelector<HTMLElement>('.hs-message');
    if (!message?.offsetWidth) return;
    const { display, boxSizing, paddingLeft, paddingRight } = getComputedStyle(button);
    const { fontSize } = ring.style;
    const edges = parseFloat(paddingLeft) + parseFloat(paddingRight) + 2 * button.clientLeft;
    const needed =
      (ring.firstChild as HTMLElement).offsetWidth + parseFloat(fontSize) / 2 + message.offsetWidth;
    const labelWidth = button.offsetWidth - edges;
    ownPadding = ownPadding ?? parseFloat(paddingRight);
    const grownBy = display === 'inline' ? parseFloat(paddingRight) - ownPadding : 0;
    // The measurements are rounded.
    if (needed <= labelWidth + grownBy + 1) return;
    // An inline element takes no `min-width`, and would change its height as an inline block.
    const [name, size] =
      display === 'inline'
        ? (['paddingRight', ownPadding + needed - labelWidth] as const)
        : (['minWidth', needed + (boxSizing === 'border-box' ? edges : 0)] as const);
    return () => {
      ownStyle[name] = ownStyle[name] ?? button.style[name];
      button.style[name] = size + 'px';
      layOutSoon();
    };
  };

  markCover(ring);
  setAttribute(ring, 'data-hs-apart', apart ? '' : null);
  setAttribute(button, 'data-hs-spinning', '');
  const stopWatching = rings.add(ring);
  const stop = addLayoutJob({
    steps: [matchLabel, ...placement.steps, matchColour, makeRoom],
    onMutation: placement.reattach,
  });
  return () => {
    stop();
    stopWatching();
    placement.remove();
    assign(button.style, ownStyle);
    setAttribute(button, 'data-hs-spinning', null);
  };
}
