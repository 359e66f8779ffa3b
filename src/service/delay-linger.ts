import { createGate, type Gate } from '../core/gate';
import type { GateTimers } from '../core/gate-timers';
import type { DelayLingerService } from '../public';
import { isFunction } from '../support/angular';
import { createMap } from '../support/objects';
import type { Runtime } from '../support/runtime';
import { readArgument, text, valueType } from '../support/validation';
import { keepZone } from '../support/zone';
import type { Settings } from './settings';

const callback = valueType<() => void>('a function', isFunction);

interface Wait {
  gate: Gate;
  unfinished: number;
  onShow?: () => void;
  onHide?: () => void;
}

export function createDelayLinger(
  runtime: Runtime,
  settings: Settings,
  { timer }: GateTimers,
): DelayLingerService {
  const waits = createMap<Wait>();

  function inDigest(action: () => void): () => void {
    return keepZone(() => {
      runtime.rootScope().$apply(() => action());
    });
  }

  function createWait(name: string): Wait {
    let shown = false;
    const wait: Wait = {
      unfinished: 0,
      gate: createGate(
        timer,
        settings.options,
        () => {
          shown = true;
          wait.onShow!();
        },
        () => {
          delete waits[name];
          if (shown) wait.onHide!();
        },
      ),
    };
    return wait;
  }

  return {
    start(name, show) {
      readArgument(text, 'delayLinger.start name', name);
      readArgument(callback, 'delayLinger.start show', show);
      const wait = waits[name] || (waits[name] = createWait(name));
      if (!wait.unfinished++) wait.onShow = inDigest(show);
      wait.gate.setBusy(true);
    },
    finish(name, hide) {
      readArgument(text, 'delayLinger.finish name', name);
      readArgument(callback, 'delayLinger.finish hide', hide);
      const wait = waits[name];
      if (wait && wait.unfinished) {
        wait.onHide = inDigest(hide);
        wait.gate.setBusy(--wait.unfinished > 0);
      } else {
        runtime.warnOnce('delayLinger.finish("' + name + '") has no matching start');
      }
    },
  };
}
