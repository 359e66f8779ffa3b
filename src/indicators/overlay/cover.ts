import type { Block, Spared } from '../../page/blocking/block';
import { spareUntilReleased } from '../../page/blocking/held-press';
import { latestFindings, type Findings } from '../../page/blocking/open-dialogs';
import { isHiddenField } from '../../page/blocking/text-fields';
import { visiblePart } from '../../page/boxes';
import { openModal, rectOf, setAttribute } from '../../page/dom';
import { holdAttribute } from '../../page/hold-attribute';
import { layerOver } from '../../page/layers';
import { addLayoutJob, watchSize, type Step } from '../../page/layout';
import { hasArea, overlap, type Rect } from '../../page/rects';
import { createPlacement } from '../../page/placement';
import { setLifted } from '../../page/top-layer';
import { backgroundFor, moveDisc, placeDisc, type Shift } from './disc';
import { clipPathFor } from './holes';

export interface CoverParts {
  cover: HTMLElement;
  disc: HTMLElement;
  /** The ring or the dots. */
  shape: Element;
}

/** Content that is raised beyond this is blocked, but not covered. */
const HIGHEST_LAYER = 1000;
/** On a cover lower than this, in pixels, the ring has nowhere else to go. */
const ROOM_TO_MOVE = 100;

/** Goes by the size that it was given, since measuring a thousand rows would cost. */
function isLarge({ style }: HTMLElement): boolean {
  return parseFloat(style.height) > ROOM_TO_MOVE || parseFloat(style.width) > window.innerWidth;
}

function holesFor({ usable, field }: Spared): Rect[] {
  usable.concat(field || []).forEach(watchSize);
  const seen =
    field && !isHiddenField(field) ? visiblePart(rectOf(field), field.parentElement, null) : [];
  return usable.map<Rect>(rectOf).concat(seen).filter(hasArea);
}

/** Lays a cover over a host, leaving out what the block spares. Returns the function that removes it. */
export function showCover(
  host: HTMLElement,
  { cover, disc, shape }: CoverParts,
  block: Block,
): () => void {
  let spared: Spared;
  let releaseBusy: (() => void) | undefined;
  let background: string | null | undefined;
  let drawn = '';
  let shift: Shift = [0, 0];
  let layer: number | undefined;
  let layerAsOf: Findings | undefined;
  const placement = createPlacement(host, cover, {
    spansWindow: () => host === document.body || spared.coversModal,
  });

  /** Not while it stands aside: screen readers may hold back a dialog within what is busy. */
  function markBusy(busy: boolean): void {
    if (busy === !!releaseBusy) return;
    releaseBusy?.();
    releaseBusy = busy ? holdAttribute(host, 'aria-busy', 'true') : undefined;
  }

  function draw(aside: boolean, lifted: boolean, clipPath: string): void {
    markBusy(!aside);
    setLifted(cover, lifted);
    cover.style.visibility = aside ? 'hidden' : '';
    cover.style.clipPath = clipPath;
    moveDisc(disc, shift);
  }

  const askBlock: Step = () => {
    spared = block.spared();
    if (background !== undefined) return;
    background = backgroundFor(shape);
    return () => setAttribute(cover, 'data-hs-ground', background!);
  };

  const uncover: Step = () => {
    const { all, coversModal } = spared;
    const lifted = coversModal && host.contains(openModal() || null);
    let holes = holesFor(spared);
    const origin = holes.length ? rectOf(cover) : undefined;
    holes = holes.filter((hole) => overlap(hole, origin!));
    shift = holes.length || isLarge(cover) ? placeDisc(cover, disc, shift, holes) : [0, 0];
    const clipPath = holes.length ? clipPathFor(origin!, holes) : '';
    const wanted = [all, lifted, clipPath, shift].join();
    // Moving a popover to another parent closes it.
    if (wanted === drawn && !lifted) return;
    drawn = wanted;
    return () => draw(all, lifted, clipPath);
  };

  /** A region's cover lies just over the region's content, and so beneath a menu from outside. */
  const chooseLayer: Step = () => {
    const isLast = !cover.nextElementSibling;
    if (host === document.body || (layerAsOf === latestFindings() && (isLast || layer))) return;
    layerAsOf = latestFindings();
    const over = layerOver(host.contains(cover) ? host : cover.parentElement || host);
    const wanted = Math.min(HIGHEST_LAYER, over || +!isLast);
    if (wanted === layer) return;
    layer = wanted;
    return () => cover.style.setProperty('--hs-layer', '' + wanted);
  };

  setAttribute(cover, 'data-hs-ground', null);
  spareUntilReleased(block.earlierPress, (spares) =>
    setAttribute(cover, 'data-hs-passive', spares ? '' : null),
  );
  markBusy(true);
  const stop = addLayoutJob({
    steps: [askBlock, ...placement.steps, uncover, chooseLayer],
    onMutation: placement.reattach,
  });

  return () => {
    stop();
    shift = [0, 0];
    draw(true, false, '');
    placement.remove();
  };
}
