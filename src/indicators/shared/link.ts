import type { GateTimers } from '../../core/gate-timers';
import type { PendingList } from '../../core/pending/pending-list';
import type { LiveRegion } from '../../page/live-region';
import { optionTypes, type Options, type Settings } from '../../service/settings';
import { noop } from '../../support/angular';
import type { Emitter } from '../../support/emitter';
import { eachEntry } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { readOrWarn } from '../../support/validation';
import { groupOf, keyOf, onAttributes, writtenName, type Host } from './attributes';
import { createController, type IndicatorController, type View } from './controller';
import { createSlowLabels } from './slow-labels';
import { followExpression, followGroup, type WorkListener } from './sources';

const OPTION_NAMES = Object.keys(optionTypes) as (keyof Options)[];

export interface LinkOptions {
  /** The attribute whose expression it follows, in place of `show` or a group. */
  expressionIn?: string;
  /** Whether it follows nothing by itself, since the caller will tell it of its work. */
  toldByCaller?: boolean;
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
export function onDestroy({ scope, element, replaced }: Host, callback: () => void): void {
  let destroyed = false;
  function destroy(): void {
    if (destroyed) return;
    destroyed = true;
    callback();
    stopListening();
  }
  const stopListening = scope.$on('$destroy', destroy);
  element.on('$destroy', destroy);
  replaced?.listen(destroy);
}

type Claimed = HTMLElement & { $$hsClaims?: Record<string, ng.IScope | undefined> };

/** For each kind of indicator on an element, the scope that it is linked to. */
export function claimsOf(element: JQLite): Record<string, ng.IScope | undefined> {
  const node: Claimed = element[0];
  return (node.$$hsClaims = node.$$hsClaims || {});
}

/**
 * An app may compile a part of the page a second time. An indicator that is there already goes on,
 * and must not get a twin. Returns whether this is the first link of this kind to this scope.
 */
export function claim({ scope, element }: Host, kind: string): boolean {
  const claims = claimsOf(element);
  const first = claims[kind] !== scope;
  claims[kind] = scope;
  return first;
}

function dropClaims({ scope, element }: Host): void {
  const claims = claimsOf(element);
  eachEntry(claims, (claimant, kind) => {
    if (claimant === scope) delete claims[kind];
  });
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

  function readOptions(options: Options, attrs: ng.IAttributes): void {
    OPTION_NAMES.forEach((name) => {
      const key = keyOf(attrs, name);
      const fallback = settings.options[name];
      (options[name] as unknown) =
        key in attrs
          ? readOrWarn<unknown>(
              runtime,
              optionTypes[name],
              writtenName(attrs, key),
              attrs[key],
              fallback,
            )
          : fallback;
    });
  }

  return (host, view, { expressionIn, toldByCaller, handover, unlisted } = {}) => {
    const { attrs } = host;
    const controller =
      handover?.pop() ||
      createController(context, unlisted ? timers.unlistedTimer : timers.timer, !!view.text);
    let stopSource: () => void = noop;
    let group: string | undefined;
    let destroyed = false;

    function restyle(): void {
      if (destroyed) return;
      readOptions(controller.options, attrs);
      const message = view.text?.isBar ? '' : (attrs.spinnerMessage as string | undefined);
      controller.setOwnMessage(message || '');
      view.restyle?.(controller.options);
    }

    function regroup(): void {
      const wanted = groupOf(attrs)!;
      if (destroyed || wanted === group) return;
      group = wanted;
      stopSource();
      stopSource = followGroup(runtime, pendingList, group, controller);
    }

    function followSource(): void {
      if (!expressionIn && groupOf(attrs) !== undefined) return onAttributes(attrs, regroup);
      const key = expressionIn || keyOf(attrs, 'show');
      stopSource = followExpression(runtime, pendingList, host, key, controller);
    }

    function handOver(to: IndicatorController[]): void {
      controller.setView();
      to.push(controller);
      runtime.afterDigest(() => to.splice(0).forEach((left) => left.destroy()));
    }

    onAttributes(attrs, restyle);
    controller.setView(view);
    if (!toldByCaller) followSource();

    const stopRestyling = optionsChanged.listen(restyle);
    onDestroy(host, () => {
      destroyed = true;
      dropClaims(host);
      stopRestyling();
      stopSource();
      if (handover && runtime.rootScope().$$phase) handOver(handover);
      else controller.destroy();
    });
    return controller;
  };
}
