import type { Settings } from './settings';
import type { DelayLingerService } from '../public';
import { createMap } from '../support/angular';
import { callback, demand, text } from '../support/input';
import type { Runtime } from '../support/runtime';
import { createGate, type Gate } from '../gate/gate';

interface Wait {
  gate: Gate;
  unfinished: number;
  onShow?: () => void;
  onHide?: () => void;
}

export function createDelayLinger(runtime: Runtime, settings: Settings): DelayLingerService {
  const waits = createMap<Wait>();

  function createWait(name: string): Wait {
    let shown = false;
    const wait: Wait = {
      unfinished: 0,
      gate: createGate(
        runtime.timer,
        settings.options,
        () => {
          shown = true;
          runtime.rootScope().$apply(() => wait.onShow!());
        },
        () => {
          delete waits[name];
          if (shown) runtime.rootScope().$apply(() => wait.onHide!());
        },
      ),
    };
    return wait;
  }

  return {
    start(name, show) {
      demand(text, 'delayLinger.start name', name);
      demand(callback, 'delayLinger.start show', show);
      const wait = waits[name] || (waits[name] = createWait(name));
      if (!wait.unfinished++) wait.onShow = show;
      wait.gate.setBusy(true);
    },
    finish(name, hide) {
      demand(text, 'delayLinger.finish name', name);
      demand(callback, 'delayLinger.finish hide', hide);
      const wait = waits[name];
      if (wait && wait.unfinished) {
        wait.onHide = hide;
        wait.gate.setBusy(--wait.unfinished > 0);
      } else {
        runtime.warnOnce('delayLinger.finish("' + name + '") has no matching start');
      }
    },
  };
}
