import type { Announcement } from '../../page/live-region';
import { noop } from '../../support/angular';
import { assign } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import type { Context } from './context';
import type { Options } from './options';
import { createView } from './view';

const CREEP_MS = 250;
const REMOVAL_MS = 500;

/** `cfpLoadingBar`. Its methods work detached from it. */
export interface LoadingBar extends Partial<Options> {
  start(): void;
  set(share: number): void;
  inc(): void;
  status(): number;
  complete(): void;
}

/** The steps get smaller as the bar fills, and stop short of its end. */
function creepFrom(share: number): number {
  if (share < 0 || share >= 0.99) return 0;
  if (share < 0.25) return 0.03 + Math.random() * 0.03;
  if (share < 0.9) return Math.random() * (share < 0.65 ? 0.03 : 0.02);
  return 0.005;
}

export function createService(runtime: Runtime, context: Context, provider: Options): LoadingBar {
  const options = assign({} as Options, provider);
  const view = createView(runtime, options);
  const { digests } = context;
  let cancelCreep: () => void = noop;
  let cancelRemoval: () => void = noop;
  /** Set from `start` until the bar has left, so it also tells whether the bar is up. */
  let announcement: Announcement | undefined;
  /** Stands for the leave animation that is running. */
  let leaving: object | undefined;
  let share = 0;

  function set(next: number): void {
    context.completeBatch?.();
    if (!announcement) return;
    view.setWidth((share = next));
    if (!options.autoIncrement || context.destroyed) return;
    cancelCreep();
    // It goes on for as long as the bar is up, so an end-to-end test must not wait for it.
    cancelCreep = runtime.backgroundTimer(digests.around(inc), CREEP_MS);
  }

  function inc(): void {
    context.completeBatch?.();
    if (share < 1) set(share + creepFrom(share));
  }

  function start(): void {
    context.completeBatch?.();
    cancelRemoval();
    // The bar is on its way out, and would not come back for this wait.
    if (leaving) onLeft();
    if (announcement) return;
    announcement = context.liveRegion().announce('Loading');
    context.broadcast('started');
    view.enter();
    set(options.startSize);
  }

  function onLeft(): void {
    announcement?.end();
    announcement = leaving = undefined;
    share = 0;
  }

  function leave(): void {
    const animation = (leaving = {});
    view.leave(digests.around(() => leaving === animation && onLeft()));
  }

  function complete(): void {
    context.completeBatch?.();
    context.broadcast('completed');
    set(1);
    cancelRemoval();
    cancelRemoval = digests.timer(leave, REMOVAL_MS);
  }

  function status(): number {
    digests.noteRead();
    return context.completeBatch && announcement ? 1 : share;
  }

  context.ownStart = start;
  const { autoIncrement, includeSpinner, latencyThreshold, parentSelector, startSize } = options;
  return {
    start,
    set,
    status,
    inc,
    complete,
    autoIncrement,
    includeSpinner,
    latencyThreshold,
    parentSelector,
    startSize,
  };
}
