import { heldPress } from '../../page/blocking/held-press';
import { keepFromCompiler, matches } from '../../page/dom';
import type { Announcement, LiveRegion } from '../../page/live-region';
import { toArray } from '../../support/objects';
import { throwBadValue } from '../../support/validation';
import { stopKeysBeneath } from '../shared/peer-cover';
import { type Config } from './config';
import { blockNavigation } from './decorators';
import { DATA_KEY } from './focus';
import type { Context, Instance, State } from './instance';
import type { BlockUI } from './instances';
import { updateLook } from './look';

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
  liveRegion: LiveRegion,
  context: Context,
  blockUI: BlockUI,
): ng.IDirective {
  const { config } = context;

  /** Keeps an element's classes, its block and what is spoken in step with an instance. */
  function follow(scope: ng.IScope, element: JQLite, instance: Instance): void {
    const host = element[0];
    const state = instance.state();
    const { changed, isVisible } = instance.$$hs;
    let drawn: number | undefined;
    let letKeysThrough: (() => void) | undefined;
    let announcement: Announcement | undefined;

    function containers(): HTMLElement[] {
      return toArray(host.children).filter((child) =>
        matches(child, '.block-ui-container'),
      ) as HTMLElement[];
    }

    function setBlocked(blocked: boolean): void {
      if (blocked === !!letKeysThrough) return;
      letKeysThrough?.();
      letKeysThrough = blocked ? stopKeysBeneath(host, containers, heldPress()) : undefined;
      if (!blocked) return;
      updateLook();
      liveRegion.attach();
    }

    function setSpoken(spoken: boolean): void {
      if (spoken === !!announcement) return;
      announcement?.end();
      announcement = spoken
        ? liveRegion.announce(String((state.message as string) || config.message))
        : undefined;
    }

    function draw(): void {
      const active = state.blockCount > 0;
      const visible = isVisible();
      const aside = active && !!context.aside;
      // This runs in every pass of every digest, so it compares one number.
      const wanted = +active + 2 * +visible + 4 * +aside;
      if (wanted === drawn) return;
      if (aside || drawn! >= 4)
        containers().forEach(({ style }) => (style.display = aside ? 'none' : ''));
      drawn = wanted;
      element.attr('aria-busy', String(visible && !aside));
      element.toggleClass('block-ui-visible', visible).toggleClass('block-ui-active', active);
      setBlocked(active && !aside);
      setSpoken(visible);
    }

    const stops = [liveRegion.join(), changed.listen(draw)];
    // A timer draws too, so the value that a watcher last saw may not be what is on the page.
    scope.$watch(draw);
    scope.$on('$destroy', () => {
      setBlocked(false);
      setSpoken(false);
      stops.forEach((stop) => stop());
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
    keepFromCompiler(element[0]);
  }

  return { restrict: 'A', scope: true, templateUrl, link };
}
