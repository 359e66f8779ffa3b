import type { GateTimers } from '../../core/gate-timers';
import type { PendingList } from '../../core/pending/pending-list';
import type { LiveRegion } from '../../page/live-region';
import { optionTypes, type Options, type Settings } from '../../service/settings';
import { noop } from '../../support/angular';
import type { Emitter } from '../../support/emitter';
import { assign, eachEntry } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { readOrWarn, type ValueType } from '../../support/validation';
import { groupOf, keyOf, onAttributes, writtenName, type Host } from './attributes';
import { createController, type IndicatorController, type View } from './controller';
import { createSlowLabels } from './slow-labels';
import { followExpression, followGroup, type WorkListener } from './sources';

export interface LinkOptions {
  /**
   * In place of `show` or the group: the attribute whose expression it follows, or `false` if the
   * caller will tell it of its work.
   */
  follows?: string | false;
  /**
   * A router or `ng-include` destroys its element and links a new one for each view. The old
   * element leaves its controller in this list and the new one takes it, so that the wait goes on.
   */
  handover?: IndicatorController[];
  /** Whether its gate goes by `unlistedTimer`. */
  unlisted?: boolean;
}

/** Has a view follow its work through a gate, until its scope or element is destroyed. */
export type LinkIndicator = (host: Host, view: View, options?: LinkOptions) => WorkListener;

/** Calls back once, when the scope or the element is destroyed: either may go without the other. */
export function onDestroy({ scope, element }: Host, callback: () => void): void {
  let destroyed = false;
  function destroy(): void {
    if (destroyed) return;
    destroyed = true;
    callback();
    stopListening();
  }
  const stopListening = scope.$on('$destroy', destroy);
  element.on('$destroy', destroy);
}

/** The scope that an element's indicator of this kind was last linked to. */
export function claimOf(element: JQLite, kind: string): unknown {
  return (element[0] as unknown as Record<string, unknown>)['$$hs-' + kind];
}

/**
 * An app may compile a part of the page a second time. An indicator that is there already goes on,
 * and must not get a twin. Returns whether this is the first link of this kind to this scope.
 */
export function claim({ scope, element }: Host, kind: string): boolean {
  const first = claimOf(element, kind) !== scope;
  assign(element[0], { ['$$hs-' + kind]: scope });
  return first;
}

export function createLinkIndicator(
  runtime: Runtime,
  settings: Settings,
  optionsChanged: Emitter,
  pendingList: PendingList,
  liveRegion: LiveRegion,
  timers: GateTimers,
): LinkIndicator {
  const context = { runtime, timers, liveRegion, addSlowLabel: createSlowLabels(timers) };

  function readOptions(attrs: ng.IAttributes): Options {
    const options: Record<string, unknown> = {};
    eachEntry<ValueType<unknown>>(optionTypes, (type, name) => {
      const key = keyOf(attrs, name);
      const fallback = settings.options[name as keyof Options];
      options[name] = readOrWarn(runtime, type, writtenName(attrs, key), attrs[key], fallback);
    });
    return options as unknown as Options;
  }

  return (host, view, { follows, handover, unlisted } = {}) => {
    const { attrs } = host;
    const controller =
      handover?.pop() ||
      createController(context, unlisted ? timers.unlistedTimer : timers.timer, !!view.text);
    let stopSource: () => void = noop;
    let group: string | undefined;
    let destroyed = false;

    function restyle(): void {
      if (destroyed) return;
      const options = readOptions(attrs);
      controller.setOptions(options, (!view.text?.isBar && (attrs.spinnerMessage as string)) || '');
      view.restyle?.(options);
    }

    function regroup(): void {
      const wanted = groupOf(attrs)!;
      if (destroyed || wanted === group) return;
      group = wanted;
      stopSource();
      stopSource = followGroup(runtime, pendingList, group, controller);
    }

    function handOver(to: IndicatorController[]): void {
      controller.setView();
      to.push(controller);
      runtime.afterDigest(() => to.splice(0).forEach((left) => left.destroy()));
    }

    onAttributes(attrs, restyle);
    controller.setView(view);
    if (follows === undefined && groupOf(attrs) !== undefined) onAttributes(attrs, regroup);
    else if (follows !== false)
      stopSource = followExpression(
        runtime,
        pendingList,
        host,
        follows || keyOf(attrs, 'show'),
        controller,
      );

    const stopRestyling = optionsChanged.listen(restyle);
    onDestroy(host, () => {
      destroyed = true;
      stopRestyling();
      stopSource();
      if (handover && runtime.rootScope().$$phase) handOver(handover);
      else controller.destroy();
    });
    return controller;
  };
}
