// Keeps every cover on the page in its place, with one observer and one set of listeners.
import { createSharedList } from '../support/shared-list';
import { outsideAngular } from '../support/zone';
import { isCover, isInCover, listenAll } from './dom';

/**
 * Reads layout, and returns the function that writes, if anything has to change. A read that
 * follows a write makes the browser lay the page out again. So each step reads for every job before
 * it writes for any, and a thousand covers cost no more layouts than one.
 */
export type Step = () => (() => void) | void;

export interface LayoutJob {
  steps: Step[];
  /** Called at once when the page's elements change. It must not read layout. */
  onMutation?(): void;
}

/** How often new covers are placed at once in one frame. Each time costs layouts of its own. */
const PLACED_AT_ONCE = 8;

let mutations: MutationObserver;
let sizes: ResizeObserver | undefined;
let frame = 0;
let version = 0;
let newCovers = 0;

const jobs = createSharedList<LayoutJob>(() => {
  outsideAngular(() => {
    mutations = new MutationObserver(onMutation);
    sizes = window.ResizeObserver && new ResizeObserver(notePageChange);
  });
  mutations.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeFilter: ['class', 'style', 'hidden', 'open', 'spinner-exempt'],
  });
  const stops = [
    listenAll('resize transitionend animationend focusin focusout', notePageChange),
    // On the next frame a cover would be seen to lag behind its host.
    listenAll('scroll', layOutNow),
  ];
  version++;
  return () => {
    stops.forEach((stop) => stop());
    mutations.disconnect();
    sizes?.disconnect();
    cancelAnimationFrame(frame);
    frame = 0;
    newCovers = 0;
  };
});

/** Runs a job's steps whenever something may have come, gone or moved. Returns the undo. */
export const addLayoutJob = jobs.add;

/** A cover that comes, or a message within one, may move the covers but opens no dialog. */
function isOurOwn({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const onlyAddsCover =
    type === 'childList' &&
    !removedNodes.length &&
    addedNodes.length === 1 &&
    isCover(addedNodes[0] as Element);
  return onlyAddsCover || isInCover(target as Element);
}

function onMutation(records: MutationRecord[]): void {
  jobs.items.forEach((job) => job.onMutation?.());
  if (records.every(isOurOwn)) layOutSoon();
  else notePageChange();
}

export function notePageChange(): void {
  version++;
  layOutSoon();
}

/** A number that grows whenever the page may have changed. It needs a job to be running. */
export function pageVersion(): number {
  const records = mutations.takeRecords();
  if (records.length) onMutation(records);
  return version;
}

/** Notices a change of an element's size too, for as long as any job is running. */
export function watchSize(element: Element & { $$hsSizes?: unknown }): void {
  if (element.$$hsSizes !== sizes) sizes?.observe(element);
  element.$$hsSizes = sizes;
}

function onFrame(): void {
  frame = newCovers = 0;
  layOutNow();
}

export function layOutSoon(): void {
  if (jobs.items.length) frame = frame || outsideAngular(() => requestAnimationFrame(onFrame));
}

/** For covers that have just come up. If many come one by one, most wait for the next frame. */
export function layOutNewCovers(): void {
  if (++newCovers <= PLACED_AT_ONCE) layOutNow();
  layOutSoon();
}

export function layOutNow(): void {
  pageVersion();
  let running = jobs.items.slice();
  for (let step = 0; running.length; step++) {
    running.map((job) => job.steps[step]()).forEach((write) => write && write());
    running = running.filter((job) => job.steps[step + 1]);
    // What we have just written is no change of the page's.
    mutations.takeRecords();
  }
}
