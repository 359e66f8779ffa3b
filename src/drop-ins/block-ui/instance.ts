import { isString } from '../../support/angular';
import { createEmitter, type Emitter } from '../../support/emitter';
import { assign } from '../../support/objects';
import type { Cancel } from '../../support/timer';
import type { Digests } from '../shared/digests';
import type { Config, StartOptions } from './config';
import { createFocusKeeper } from './focus';

const RESERVED = ['id', 'blockCount', 'blocking'];

export interface State {
  id: string;
  blockCount: number;
  message: unknown;
  blocking: boolean;
}

/** What our own code needs of an instance, beyond what an app sees. */
export interface Inner {
  restoreFocus(): void;
  /** A timer has changed what is to be drawn. */
  changed: Emitter;
  /**
   * The same as `state().blocking`. Reading that in a digest tells us that a binding of the app's
   * depends on it, so our own code reads this.
   */
  isVisible(): boolean;
  /** Ends a block whose last response has arrived, if no other request has followed. */
  settle(): void;
  /** Ends what `start` began, and leaves the requests that are under way. */
  resetManual(): void;
}

export interface Instance {
  start(options?: StartOptions): void;
  stop(): void;
  reset(runCallbacks?: boolean): void;
  message(text: unknown): void;
  done(callback: () => void): void;
  isBlocking(): boolean;
  state(): State;
  pattern(pattern?: RegExp): RegExp | undefined;
  addRef(): void;
  release(): void;
  $$hs: Inner;
}

/** What all of an app's instances share. */
export interface Context {
  config: Config;
  digests: Digests;
  onBlockWithoutHost(): void;
  /** Set while the interceptor calls `start` or `stop`, which an app may have wrapped. */
  forRequest?: boolean;
  /** Whether the app itself has asked for the location that is about to change. */
  navigating?: boolean;
  /** Whether the covers are out of the way of a dialog that a request may be waiting for. */
  aside?: boolean;
}

export function createInstance(id: string, context: Context, forget: () => void): Instance {
  const { config, digests } = context;
  const changed = createEmitter();
  const focus = createFocusKeeper(digests.timer, changed.emit);
  let callbacks: (() => void)[] = [];
  let cancelDelay: Cancel | undefined;
  let urlPattern: RegExp | undefined;
  let references = 0;
  /** How much of the count is owed to requests. */
  let requests = 0;
  let visible = false;
  /**
   * Whether the last response has arrived. The block is then over, unless its callbacks start
   * another request.
   */
  let ending = false;

  const state: State = {
    id,
    blockCount: 0,
    message: config.message,
    get blocking() {
      digests.noteRead();
      return visible && !ending;
    },
    set blocking(value) {
      visible = value;
    },
  };

  function settle(): void {
    if (!ending) return;
    ending = false;
    instance.reset(true);
  }

  function show(): void {
    cancelDelay = undefined;
    visible = true;
    // The service itself holds one reference to `main`.
    if (id === 'main' && references < 2) context.onBlockWithoutHost();
  }

  function showAndDraw(): void {
    show();
    changed.emit();
  }

  function start(given?: StartOptions): void {
    const options = isString(given) ? given && { message: given } : given;
    RESERVED.forEach((name) => {
      if (options && options[name]) {
        throw new Error(
          'httpSpinner: blockUI.start cannot set ' +
            name +
            ', which is reserved for the block state',
        );
      }
    });
    if (context.forRequest) requests++;
    else settle();
    ending = false;

    const { message } = (options || {}) as { message?: unknown };
    assign(state, options);
    state.message = message || (state.blockCount > 0 && state.message) || config.message;
    state.blockCount++;
    digests.noteChange();
    focus.take(instance);
    if (config.delay === 0) show();
    else cancelDelay = cancelDelay || digests.timer(showAndDraw, config.delay);
  }

  function stop(): void {
    if (!context.forRequest) settle();
    digests.noteChange();
    state.blockCount = Math.max(0, state.blockCount - 1);
    requests = Math.max(0, Math.min(requests - (context.forRequest ? 1 : 0), state.blockCount));
    if (state.blockCount) return;
    if (context.forRequest) ending = true;
    else instance.reset(true);
  }

  function reset(runCallbacks?: boolean): void {
    settle();
    digests.noteChange();
    cancelDelay?.();
    cancelDelay = undefined;
    state.blockCount = requests = 0;
    visible = false;
    focus.restore();
    const due = runCallbacks ? callbacks : [];
    callbacks = [];
    due.forEach((callback) => callback());
    callbacks = [];
  }

  function resetManual(): void {
    settle();
    if (!requests) return instance.reset();
    state.blockCount = requests;
    callbacks = [];
  }

  const instance: Instance = {
    start,
    stop,
    reset,
    message(text) {
      state.message = text;
      digests.noteChange();
    },
    done(callback) {
      settle();
      callbacks.push(callback);
    },
    isBlocking: () => state.blocking,
    state: () => state,
    pattern(pattern) {
      if (pattern !== undefined) urlPattern = pattern;
      return urlPattern;
    },
    addRef() {
      references++;
    },
    release() {
      if (--references > 0) return;
      instance.reset();
      forget();
    },
    $$hs: { restoreFocus: focus.restore, changed, settle, resetManual, isVisible: () => visible },
  };
  return instance;
}
