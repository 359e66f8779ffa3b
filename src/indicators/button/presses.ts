import type { PendingList } from '../../core/pending/pending-list';
import type { WorkObserver } from '../../core/pending/work';
import type { HttpCalls } from '../../service/http-calls';
import type { Runtime } from '../../support/runtime';
import type { WorkListener } from '../shared/sources';
import { createPress, type Press } from './press';

export interface Presses {
  /** @param listener Gives the button, for as long as this is its latest press. */
  start(button: HTMLElement, listener: () => WorkListener | undefined): Press;
  /** For a handler that returned no promise: warns if its requests cannot be seen either. */
  checkInterceptor(): void;
}

/** One app's presses. It offers them the work that starts. */
export function createPresses(
  runtime: Runtime,
  pendingList: PendingList,
  httpCalls: HttpCalls,
): Presses {
  const listening: Press[] = [];

  const offer: WorkObserver = (work) => {
    if (!listening.length) return undefined;
    const ends = listening.map((press) => press.offer(work));
    return () => ends.forEach((end) => end?.());
  };

  httpCalls.observers.push(offer);
  pendingList.onAdd((work) => (work.kind === 'http' ? undefined : offer(work)));

  return {
    start: (button, listener) => createPress({ runtime, pendingList, listening }, button, listener),
    checkInterceptor() {
      if (httpCalls.areIntercepted()) return;
      runtime.warnOnce(
        'spinner-button needs a promise from its handler, or httpSpinnerInterceptor in $httpProvider.interceptors',
      );
    },
  };
}
