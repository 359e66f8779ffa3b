import { DEFAULT_GROUP } from '../../core/pending/groups';
import type { Registry } from '../../core/pending/registry';
import { setAttribute } from '../../page/dom';
import type { Voice } from '../../page/voice';
import { optionKinds, type Options, type Settings } from '../../service/settings';
import { noop } from '../../support/angular';
import { tolerate, type Kind } from '../../support/input';
import { eachEntry } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { keyOf, onAttributes, writtenName, type Host } from './attributes';
import { createPresence, type Presence, type View } from './presence';
import { followExpression, followGroup, type Sink } from './sources';

export interface Connection {
  /** In place of `show` or the group. Returns the function that stops. */
  source?(sink: Sink): () => void;
  /** Where the host waits for the element that a router or `ng-include` puts in its place. */
  relay?: Presence[];
}

/** Connects a view to its source through a gate, until its scope or element is destroyed. */
export type Connect = (host: Host, view: View, connection?: Connection) => Sink;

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

export function createConnect(
  runtime: Runtime,
  settings: Settings,
  registry: Registry,
  voice: Voice,
): Connect {
  function readOptions(attrs: ng.IAttributes): Options {
    const options: Record<string, unknown> = {};
    eachEntry<Kind<unknown>>(optionKinds, (kind, name) => {
      const key = keyOf(attrs, name);
      const fallback = settings.options[name as keyof Options];
      options[name] = tolerate(runtime, kind, writtenName(attrs, key), attrs[key], fallback);
    });
    return options as unknown as Options;
  }

  return (host, view, { source, relay } = {}) => {
    const { attrs } = host;
    const presence = relay?.pop() || createPresence(runtime, voice);
    const showKey = keyOf(attrs, 'show');
    const followsGroup = !source && !(showKey in attrs);
    // An `aria-label` of the page's own stays.
    const labelled = view.box.hasAttribute('aria-label');
    let stopSource: () => void = noop;
    let group: string | undefined;
    let destroyed = false;

    function restyle(): void {
      if (destroyed) return;
      const options = readOptions(attrs);
      options.label = view.message?.() || options.label;
      presence.setOptions(options);
      if (!labelled) setAttribute(view.box, 'aria-label', options.label);
      view.restyle?.();
    }

    function regroup(): void {
      const wanted = (attrs[keyOf(attrs, 'group')] as string) || DEFAULT_GROUP;
      if (destroyed || wanted === group) return;
      group = wanted;
      stopSource();
      stopSource = followGroup(runtime, registry, group, presence);
    }

    function handOver(to: Presence[]): void {
      presence.setView();
      to.push(presence);
      runtime.rootScope().$$postDigest(() => to.splice(0).forEach((left) => left.destroy()));
    }

    onAttributes(attrs, restyle);
    presence.setView(view);
    if (followsGroup) onAttributes(attrs, regroup);
    else
      stopSource = source ? source(presence) : followExpression(runtime, host, showKey, presence);

    const stopRestyling = settings.changed.listen(restyle);
    onDestroy(host, () => {
      destroyed = true;
      stopRestyling();
      stopSource();
      if (relay && runtime.rootScope().$$phase) handOver(relay);
      else presence.destroy();
    });
    return presence;
  };
}
