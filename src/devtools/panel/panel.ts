import { listenAll } from '../../page/dom';
import type { Settings } from '../../service/settings';
import type { Emitter } from '../../support/emitter';
import type { Runtime } from '../../support/runtime';
import { nativeTimer, type Cancel } from '../../support/timer';
import type { SimulatorState } from '../simulator/state';
import { loadChoices, saveChoices } from './choices';
import { bindSimulator, bindTiming } from './controls';
import { createElements } from './elements';
import type { History } from './history';
import { drawPending, drawTimeline } from './timeline';

const REDRAW_MS = 100;
/** On a window narrower than this it would hide the app, so it folds unless the person opens it. */
const PHONE_WIDTH = 700;

/** Puts the panel on the page. It is plain DOM: no scope, no watcher and no digest. */
export function showPanel(
  runtime: Runtime,
  history: History,
  settings: Settings,
  optionsChanged: Emitter,
  simulator: SimulatorState,
): void {
  const elements = createElements();
  const choices = loadChoices();
  const fold = elements.find<HTMLDetailsElement>('details');
  const drawVerdict = bindTiming(elements, settings, optionsChanged, history.waits);
  let cancelDraw: Cancel | undefined;

  function draw(): void {
    cancelDraw = undefined;
    if (!fold.open) return;
    drawVerdict();
    drawTimeline(elements.part('timeline'), history);
    const lastShown = history.shown[history.shown.length - 1];
    if (drawPending(elements.part('pending'), history) || (lastShown && !lastShown.end)) drawSoon();
  }

  function drawSoon(): void {
    cancelDraw = cancelDraw || nativeTimer(draw, REDRAW_MS);
  }

  function foldToFit(): void {
    fold.open = choices.folded ? choices.folded === 'no' : window.innerWidth >= PHONE_WIDTH;
  }

  foldToFit();
  const stopFolding = listenAll('resize', () => {
    foldToFit();
    drawSoon();
  });
  // The click comes before the change, and unlike `toggle` only from the user.
  elements.find('summary').addEventListener('click', () => {
    choices.folded = fold.open ? 'yes' : 'no';
    saveChoices(choices);
    drawSoon();
  });
  elements.setSide(choices.side);
  elements.part('move').addEventListener('click', () => {
    choices.side = choices.side === 'left' ? 'right' : 'left';
    saveChoices(choices);
    elements.setSide(choices.side);
  });
  bindSimulator(elements, choices, simulator);
  const stopDrawing = history.changed.listen(drawSoon);
  draw();

  const detach = elements.attach();
  runtime.onDestroy(() => {
    stopFolding();
    stopDrawing();
    cancelDraw?.();
    detach();
  });
}
