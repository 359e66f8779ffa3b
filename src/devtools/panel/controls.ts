import { setShown } from '../../page/dom';
import type { Settings } from '../../service/settings';
import { noop } from '../../support/angular';
import type { Emitter } from '../../support/emitter';
import { isSimulating } from '../simulator/settings';
import type { SimulatorState } from '../simulator/state';
import { isValid, saveChoices, type Choices } from './choices';
import type { PanelElements } from './elements';
import { createSimulation } from './simulation';

const SLIDERS = ['delay', 'minDuration'] as const;

export function bindSimulator(
  { part, control }: PanelElements,
  choices: Choices,
  state: SimulatorState,
): void {
  const simulate = createSimulation(state);

  function apply(): void {
    setShown(part('latency'), choices.network === 'custom');
    setShown(part('rate'), choices.fail !== 'none');
    setShown(part('url'), choices.fail !== 'none');
    simulate(choices);
  }

  function drawBadge(): void {
    const settings = state.inForce();
    part('badge').textContent = !isSimulating(settings)
      ? ''
      : settings.offline
        ? 'Simulating: offline'
        : 'Simulating';
  }

  (['network', 'latency', 'fail', 'rate', 'url'] as const).forEach((name) => {
    const input = control(name);
    function onInput(): void {
      if (!isValid(name, input.value)) return;
      choices[name] = input.value;
      saveChoices(choices);
      apply();
    }
    input.value = choices[name];
    input.addEventListener('input', onInput);
    input.addEventListener('change', () => {
      onInput();
      // What cannot be used does not stay in the field as if it were.
      input.value = choices[name];
    });
  });
  state.changed.listen(drawBadge);
  apply();
  drawBadge();
}

/** Returns the function that redraws what these values would make of the recorded waits. */
export function bindTiming(
  { find, part, control }: PanelElements,
  { options }: Settings,
  optionsChanged: Emitter,
  waits: number[],
): () => void {
  function drawVerdict(): void {
    const shown = waits.filter((ms) => ms > options.delay);
    const held = shown.filter((ms) => ms < options.delay + options.minDuration);
    part('verdict').textContent =
      `${shown.length} of ${waits.length} waits would show, ${held.length} for longer than the work.`;
  }

  function draw(): void {
    SLIDERS.forEach((name) => {
      control(name).value = String(options[name]);
      part(name).textContent = options[name] + ' ms';
    });
    part('config').textContent =
      `httpSpinnerProvider.defaults({ delay: ${options.delay}, minDuration: ${options.minDuration} });`;
    drawVerdict();
  }

  SLIDERS.forEach((name) =>
    control(name).addEventListener('input', () => {
      options[name] = +control(name).value;
      optionsChanged.emit();
    }),
  );
  find('button').addEventListener('click', () => {
    // Without HTTPS there is no clipboard, and the line is left selected for Ctrl+C.
    getSelection()?.selectAllChildren(part('config'));
    navigator.clipboard?.writeText(part('config').textContent).catch(noop);
  });
  optionsChanged.listen(draw);
  draw();
  return drawVerdict;
}
