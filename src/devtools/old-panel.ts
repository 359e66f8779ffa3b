import { angular } from '../support/angular';
import { inject, type Module, type Name } from '../support/injection';
import { ignoreErrors } from '../support/runtime';

/** What a module does as an app loads it. AngularJS 1.2 keeps config blocks in `_invokeQueue`. */
interface Queues {
  _invokeQueue: unknown[];
  _configBlocks?: unknown[];
  _runBlocks: unknown[][];
}

/** A run block of the panel of 0.2.0 injects this first. Today's panel has no such service. */
const SERVICE_OF_OLD_PANEL = '$$hsListedInterceptors';

function warn($log: ng.ILogService): void {
  $log.warn('httpSpinner: the panel is off, since its file is not that of ' + VERSION);
}

/**
 * A config block. The panel of 0.2.0 injects private services that only its own release has, and so
 * would keep the app from starting. Later panels check for themselves. The panel's module requires
 * ours, so when this runs, AngularJS has not yet read its queues.
 */
export function turnOffOldPanel(): void {
  const panel = ignoreErrors(
    () => angular.module('httpSpinner.panel') as unknown as Module & Queues,
  );
  if (!panel?._runBlocks.some((block) => block[0] === SERVICE_OF_OLD_PANEL)) return;
  [panel._invokeQueue, panel._configBlocks, panel._runBlocks].forEach((queue) => queue?.splice(0));
  panel.run(inject(['$log' as Name<ng.ILogService>, warn]));
}
