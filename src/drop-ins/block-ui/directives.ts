import type { ActiveRequests } from '../../core/http/active-requests';
import { beginBlock, type Block } from '../../page/blocking/block';
import { matches } from '../../page/dom';
import type { Announcement, LiveRegion } from '../../page/live-region';
import { remove, toArray } from '../../support/objects';
import type { Runtime } from '../../support/runtime';
import { throwBadValue } from '../../support/validation';
import { peerCover } from '../shared/peer-cover';
import { TEMPLATE, type Config } from './config';
import { blockNavigation } from './decorators';
import type { Context, Instance, State } from './instance';
import type { BlockUI } from './instances';

const DATA_KEY = 'block-ui';

interface HostScope extends ng.IScope {
  $_blockUiMessageClass?: unknown;
  $_blockUiState?: State;
  state?: State;
}

function readPattern(text: string): RegExp {
  const parts =
    /^\/(.*)\/([gim]*)$/.exec(text) ||
    throwBadValue('block-ui-pattern', text, 'a regular expression such as /^api/i');
  return new RegExp(parts[1], parts[2]);
}

export function hostDirective(
  runtime: Runtime,
  activeRequests: ActiveRequests,
  liveRegion: LiveRegion,
  context: Context,
  blockUI: BlockUI,
): ng.IDirective {
  const { config } = context;

  /** Keeps an element's classes, its block and what is spoken in step with an instance. */
  function follow(scope: ng.IScope, element: JQLite, instance: Instance): void {
    const host = element[0];
    const state = instance.state();
    const { hosts, changed, isVisible } = instance.$$hs;
    let drawn: string | undefined;
    let block: Block | undefined;
    let announcement: Announcement | undefined;

    function setBlocked(blocked: boolean): void {
      if (blocked === !!block) return;
      block?.end();
      block = blocked ? beginBlock(host, activeRequests) : undefined;
      if (!block) return;
      const containers = toArray(host.children).filter((child) =>
        matches(child, '.block-ui-container'),
      );
      const custom = runtime.get('$templateCache').get(config.templateUrl) !== TEMPLATE;
      block.engage(peerCover(host, containers as HTMLElement[], custom));
      liveRegion.attach();
    }

    function setSpoken(spoken: boolean): void {
      if (spoken === !!announcement) return;
      announcement?.end();
      announcement = spoken ? liveRegion.announce(String(state.message)) : undefined;
    }

    function draw(): void {
      const active = state.blockCount > 0;
      if (drawn === [active, isVisible()].join()) return;
      drawn = [active, isVisible()].join();
      element.attr('aria-busy', String(isVisible()));
      element.toggleClass('block-ui-visible', isVisible()).toggleClass('block-ui-active', active);
      setBlocked(active);
      setSpoken(isVisible());
    }

    const stops = [liveRegion.join(), changed.listen(draw)];
    hosts.push(host);
    // A timer draws too, so the value that a watcher last saw may not be what is on the page.
    scope.$watch(draw);
    scope.$on('$destroy', () => {
      setBlocked(false);
      setSpoken(false);
      stops.forEach((stop) => stop());
      remove(hosts, host);
      instance.release();
    });
  }

  function pre(scope: HostScope, element: JQLite, attrs: ng.IAttributes): void {
    const id = (attrs.blockUi as string) || '_' + scope.$id;
    const instance = blockUI.instances.get(id);
    if (!element.hasClass('block-ui')) element.addClass(config.cssClass);
    attrs.$observe('blockUiMessageClass', (value) => (scope.$_blockUiMessageClass = value));
    if (id === 'main' && config.blockBrowserNavigation) blockNavigation(scope, instance, context);

    instance.addRef();
    scope.$_blockUiState = instance.state();
    follow(scope, element, instance);
    if (attrs.blockUiPattern) instance.pattern(readPattern(attrs.blockUiPattern as string));
    element.data(DATA_KEY, instance);
  }

  return {
    restrict: 'A',
    scope: true,
    compile(template: JQLite) {
      template.append('<div block-ui-container class="block-ui-container"></div>');
      return { pre };
    },
  };
}

export function containerDirective({ templateUrl }: Config): ng.IDirective {
  function link(scope: HostScope, element: JQLite): void {
    const instance = element.inheritedData(DATA_KEY) as Instance | undefined;
    if (!instance) throw new Error('httpSpinner: block-ui-container must be within a block-ui');
    scope.state = instance.state();
  }

  return { restrict: 'A', scope: true, templateUrl, link };
}
