import type { ActiveRequests } from '../../core/http/active-requests';
import { openModal, rectOf } from '../dom';
import { hasArea, type Rect } from '../rects';
import { markCover, watchLayout, type LayoutWatch } from '../watch-layout';
import { stopInput } from './stop-input';
import { createSurveyor, type Survey } from './survey';
import { submittingField } from './typing';
import { cutHoles, setLifted } from './uncover';

/** What lies over a blocked host. Its owner draws it; the block only uncovers what stays usable. */
export interface Cover {
  elements: HTMLElement[];
  /** Content of the cover's own that takes input, such as a Cancel button. */
  content: Element[];
  /** Whether it can grow from its host to the whole window. One on `body` is there already. */
  canSpanWindow?: boolean;
  /** For a cover that the app may have styled out of the way, and that then blocks nothing. */
  isCovering?(): boolean;
  /** Called when the page's elements change, which may have taken the cover off it. */
  attach?(): void;
  /** Called whenever the host may have moved. */
  place?(survey: Survey, holes: Rect[]): void;
}

/** One wait of one host. It stops events, and leaves the page's state and the focus alone. */
export interface Block {
  /** Starts stopping input, or changes the cover. With none, input is stopped unseen. */
  engage(cover?: Cover): void;
  /** The work is over though the cover lingers, so a field that was submitted from takes text again. */
  endWork(): void;
  end(): void;
}

/** Call this at the first instant of a wait, while the event that began it is still being handled. */
export function beginBlock(host: HTMLElement, activeRequests: ActiveRequests): Block {
  const { survey, refused } = createSurveyor(host, activeRequests);
  const submitted = submittingField();
  let cover: Cover = { elements: [], content: [] };
  let latest: Survey;
  let covering = true;
  let watch: LayoutWatch | undefined;
  let stops: (() => void)[] = [];

  function draw(): void {
    if (!cover.elements.length) return;
    const holes = latest.uncovered.map(rectOf).filter(hasArea);
    const lifted = latest.overDialog && host.contains(openModal() || null);
    cover.place?.(latest, holes);
    cover.elements.forEach((element) => {
      element.style.visibility = latest.aside ? 'hidden' : '';
      setLifted(element, lifted);
      cutHoles(element, holes);
    });
  }

  function update(): void {
    latest = survey(host === document.body || !!cover.canSpanWindow);
    watch?.include(latest.uncovered);
    covering = cover.isCovering?.() !== false;
    draw();
  }

  function spans(element: Element): boolean {
    return cover.elements.concat(host).some((each) => each.contains(element));
  }

  function isBlocked(element: Element): boolean {
    const usable = latest.usable.concat(cover.content);
    return (
      !latest.aside && covering && spans(element) && !usable.some((each) => each.contains(element))
    );
  }

  function refuse(field: Element): void {
    refused.push(field);
    update();
  }

  function start(): void {
    watch = watchLayout(host, {
      onChange: update,
      onScroll: draw,
      onMutation: () => cover.attach?.(),
    });
    stops = [
      watch.stop,
      activeRequests.changed.listen(() => latest.dependsOnTraffic && watch!.touch()),
      stopInput({ host, spans, update, isBlocked, onStrayFocus: refuse }),
    ];
    watch.include(latest.uncovered);
  }

  if (submitted) refused.push(submitted);

  return {
    engage(next = cover) {
      cover = next;
      cover.elements.forEach(markCover);
      update();
      if (!watch) start();
    },
    endWork() {
      if (refused.splice(0).length && watch) update();
    },
    end() {
      stops.forEach((stop) => stop());
      cover.elements.forEach((element) => {
        element.style.visibility = '';
        setLifted(element, false);
        cutHoles(element, []);
      });
    },
  };
}
