import type { Hooks } from '../../core/http/observer';
import type { Runtime } from '../../support/runtime';
import { createCountingInterceptor } from '../shared/requests';
import type { StartOptions } from './config';
import type { Context, Instance } from './instance';
import { BLOCK_UI } from './instances';
import { createStandAside } from './stand-aside';

export function createBlockInterceptor(runtime: Runtime, context: Context): Hooks {
  const { config } = context;
  const stopped: Instance[] = [];
  const setHeld = createStandAside(runtime, setAside);
  let counted = 0;
  let onWire = 0;

  function noteHeld(): void {
    setHeld(counted > 0 && !onWire);
  }

  function setAside(aside: boolean): void {
    if (aside === !!context.aside) return;
    context.aside = aside;
    runtime.get(BLOCK_UI).instances.forEach(({ $$hs }) => {
      $$hs.changed.emit();
      if (aside) $$hs.restoreFocus();
    });
  }

  /** What to start a block with, or `false` for a request that blocks nothing. */
  function judge(request: ng.IRequestConfig): StartOptions | false {
    const isTemplate = request.method === 'GET' && runtime.get('$templateCache').get(request.url);
    if (!config.autoBlock || isTemplate) return false;
    return runtime.tryAndReport(() => config.requestFilter(request), config.requestFilter) as
      StartOptions | false;
  }

  function forRequest(call: () => void): void {
    context.forRequest = true;
    try {
      call();
    } finally {
      context.forRequest = false;
    }
  }

  return createCountingInterceptor(runtime, {
    startCounting(request) {
      const options = judge(request);
      if (options === false) return undefined;
      const blocks = runtime.get(BLOCK_UI).instances.locate(request);
      forRequest(() => blocks.start(options));
      counted++;
      return () => {
        counted--;
        stopped.push(...blocks.slice().reverse());
        forRequest(blocks.stop);
      };
    },
    isLeftOutAtRequest: (request) => judge(request) === false,
    onWireChange(change) {
      onWire += change;
      runtime.afterPromises(noteHeld);
    },
    afterCallbacks() {
      noteHeld();
      stopped.splice(0).forEach((instance) => runtime.tryAndReport(instance.$$hs.settle));
    },
  });
}
