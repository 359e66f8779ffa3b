import { rectOf } from '../../page/dom';

/**
 * Returns the function that sets the width of a bar which has just been put on the page.
 *
 * The stylesheet gives the width a transition, for which the browser lays out and paints the page on
 * every frame. So we set the width at once, and play the same movement as a transform, which the
 * compositor does by itself. A theme that moves the bar in some other way is left alone.
 */
export function createFill(fill: HTMLElement): (share: number) => void {
  let timing: KeyframeAnimationOptions | false | undefined;
  let movement: Animation | undefined;
  let movedFrom = 0;
  let drawn = 0;

  function readTiming(): KeyframeAnimationOptions | false {
    const style = getComputedStyle(fill);
    const plain = style.transitionProperty === 'width' && style.transform === 'none';
    if (!plain || !fill.animate || rectOf(fill).left !== 0) return false;
    const duration = parseFloat(style.transitionDuration) * 1000;
    const easing = style.transitionTimingFunction;
    fill.style.transition = 'none';
    return { duration, easing };
  }

  function move(to: number): void {
    // Measuring where the tip is now would cost a layout for each response.
    const from =
      movedFrom + (drawn - movedFrom) * (movement?.effect?.getComputedTiming().progress ?? 1);
    movedFrom = from;
    // Sliding in from beyond the window's edge keeps the glow at the tip in shape.
    const start =
      from < to ? 'translateX(' + (from / to - 1) * 100 + '%)' : 'scaleX(' + from / to + ')';
    const frames = [start, 'none'].map((transform) => ({ transform, transformOrigin: '0' }));
    movement?.cancel();
    if (to > 0) movement = fill.animate(frames, timing as KeyframeAnimationOptions);
  }

  fill.style.transition = '';
  return (share) => {
    if (timing && share !== drawn) move(share);
    drawn = share;
    fill.style.width = share * 100 + '%';
    timing = timing ?? readTiming();
  };
}
