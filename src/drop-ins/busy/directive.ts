import { heldPress } from '../../page/blocking/held-press';
import { keepFromCompiler } from '../../page/dom';
import type { Announcement, LiveRegion } from '../../page/live-region';
import { angular, isArray } from '../../support/angular';
import type { Runtime } from '../../support/runtime';
import { digestOnly } from '../shared/digests';
import { stopKeysBeneath } from '../shared/peer-cover';
import { updateLook } from './look';
import { MESSAGE, readValue, withDefaults, type Options } from './options';
import { createTracker } from './tracker';

const BACKDROP_CLASS = 'cg-busy cg-busy-backdrop cg-busy-backdrop-animation';

interface TemplateScope extends ng.IScope {
  $message: unknown;
  $cgBusyIsActive(): boolean;
}

export function busyDirective(
  runtime: Runtime,
  liveRegion: LiveRegion,
  appDefaults: object,
): ng.IDirective {
  function createLayer(scope: ng.IScope, className: string, html: string): JQLite {
    const layer = angular
      .element('<div class="ng-hide" ng-show="$cgBusyIsActive()"></div>')
      .html(html);
    keepFromCompiler(runtime.get('$compile')(layer)(scope)[0]);
    return layer.addClass(className);
  }

  function link(scope: ng.IScope, element: JQLite, attrs: ng.IAttributes): void {
    const defaults = withDefaults(appDefaults);
    const inner = scope.$new() as TemplateScope;
    const tracker = createTracker(runtime.timer, redraw);
    const leave = liveRegion.join();
    let builtFor: Options | undefined;
    let layers: JQLite[] = [];
    let letKeysThrough: (() => void) | undefined;
    let announcement: Announcement | undefined;
    let earlierPress: Event | undefined;
    let destroyed = false;

    /** Only the template can see the tracker, so the rest of the page needs no digest. */
    function redraw(): void {
      if (!destroyed) digestOnly(runtime, inner);
    }

    function syncBlock(): void {
      const active = !destroyed && tracker.isActive();
      if (active === !!announcement) return;
      if (active) updateLook();
      announcement?.end();
      letKeysThrough?.();
      announcement = active
        ? liveRegion.announce(String(((inner.$message || defaults.message) as string) || MESSAGE))
        : undefined;
      letKeysThrough = active
        ? stopKeysBeneath(element[0], () => layers.map((layer) => layer[0]), earlierPress)
        : undefined;
    }

    function build({ backdrop = true, wrapperClass }: Options, html: string): void {
      const wrapper = createLayer(inner, wrapperClass, html);
      wrapper
        .children()
        .eq(0)
        .css({ position: 'absolute', top: '0', right: '0', bottom: '0', left: '0' });
      layers = backdrop ? [createLayer(inner, BACKDROP_CLASS, ''), wrapper] : [wrapper];
      layers.forEach((layer) => element.append(layer));
    }

    function loadTemplate(options: Options): void {
      const { templateUrl } = (builtFor = options);
      layers.splice(0).forEach((layer) => layer.remove());
      runtime
        .get('$http')
        .get<string>(templateUrl, { cache: runtime.get('$templateCache') })
        .then(
          ({ data }) => builtFor === options && !destroyed && build(options, data),
          () => {
            throw new Error(
              'httpSpinner: the cg-busy template ' + templateUrl + ' could not be loaded',
            );
          },
        );
    }

    function onValue(value: unknown): void {
      const options = readValue(value, defaults);
      const { promise, templateUrl, backdrop } = options;
      inner.$message = options.message;
      earlierPress = heldPress();
      tracker.follow(isArray(promise) ? promise : [promise], options.delay, options.minDuration);
      if (builtFor?.templateUrl !== templateUrl || builtFor.backdrop !== backdrop)
        loadTemplate(options);
    }

    // With jqLite this sees only an inline style.
    if (/^(static)?$/.test(element.css('position') || '')) element.css('position', 'relative');
    inner.$cgBusyIsActive = tracker.isActive;
    inner.$watch(tracker.isActive, syncBlock);
    scope.$watchCollection(attrs.cgBusy as string, onValue);
    inner.$on('$destroy', () => {
      destroyed = true;
      syncBlock();
      leave();
    });
  }

  return { restrict: 'A', link };
}
