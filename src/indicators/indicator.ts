import { createGate } from '../gate/gate';
import { DEFAULT_GROUP } from '../pending/groups';
import type { Registry } from '../pending/registry';
import { optionKinds, type Options, type Settings } from '../spinner/settings';
import { extend, forEach, noop } from '../support/angular';
import { tolerate, type Kind } from '../support/input';
import type { Runtime } from '../support/runtime';
import { expressionIn, onAttributes } from './attributes';
import { createPart, detach, setAttribute } from '../page/dom';
import { createLiveRegion } from '../page/live-region';
import { followExpression, followGroup, type Sink } from './sources';

/** How one kind of indicator is drawn. */
export interface View {
  /** Carries the accessible name and holds the slow label. */
  box: Element;
  /** Called from a timer, outside any digest, except with `destroyed`. */
  draw(shown: boolean, destroyed?: boolean): void;
  /** Called at first, and when an interpolated attribute changes. */
  restyle(): void;
  /** Told the finished share of the work. It is back at 0 when a wait is over. */
  onProgress?(share: number): void;
}

/** Connects a view to its source through a gate, until its scope or element is destroyed. */
export type Connect = (
  scope: ng.IScope,
  element: JQLite,
  attrs: ng.IAttributes,
  view: View,
) => void;

export function createConnect(runtime: Runtime, settings: Settings, registry: Registry): Connect {
  const liveRegion = createLiveRegion();

  return (scope, element, attrs, view) => {
    const options = extend({}, settings.options) as Options;
    const gate = createGate(runtime.timer, options, show, hide);
    const sink: Sink = { setBusy: gate.setBusy, setProgress: view.onProgress || noop };
    const slowLabel = createPart('hs-slow');
    // An `aria-label` of the page's own stays.
    const labelled = view.box.hasAttribute('aria-label');
    const hasShow = 'show' in attrs;
    let stopSource = hasShow
      ? followExpression(runtime, scope, expressionIn(runtime, attrs, 'show'), sink)
      : noop;
    let cancelSlow: () => void = noop;
    let group: string | undefined;
    let shown = false;
    let destroyed = false;

    function readAttributes(): void {
      if (destroyed) return;
      forEach(optionKinds, (kind: Kind<unknown>, key: string) => {
        const name = key as keyof Options;
        const value = tolerate(
          runtime,
          kind,
          (attrs.$attr as Record<string, string>)[name],
          attrs[name],
          settings.options[name],
        );
        (options as Record<keyof Options, unknown>)[name] = value;
      });
      if (!labelled) setAttribute(view.box, 'aria-label', options.label);
      slowLabel.textContent = options.slowLabel;
      view.restyle();

      const wanted = (attrs.group as string) || DEFAULT_GROUP;
      if (hasShow || wanted === group) return;
      group = wanted;
      stopSource();
      stopSource = followGroup(runtime, registry, group, sink);
    }

    function show(): void {
      shown = true;
      cancelSlow = runtime.timer(
        () => void view.box.appendChild(slowLabel),
        Math.max(0, options.slowAfter - options.delay),
      );
      liveRegion.countShown(1, options.label);
      view.draw(true);
    }

    function hide(): void {
      if (shown) {
        cancelSlow();
        detach(slowLabel);
        liveRegion.countShown(-1, '');
      }
      if (shown || destroyed) view.draw((shown = false), destroyed);
      sink.setProgress(0);
    }

    function destroy(): void {
      if (destroyed) return;
      destroyed = true;
      stopSource();
      gate.reset();
      hide();
      liveRegion.countUsers(-1);
      stopListening();
    }

    liveRegion.countUsers(1);
    onAttributes(attrs, readAttributes);
    // Either may go without the other.
    const stopListening = scope.$on('$destroy', destroy);
    element.on('$destroy', destroy);
  };
}
