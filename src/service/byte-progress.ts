// `spinnerProgress`. $http runs a digest after each of a config's `eventHandlers`, so ours are added
// beneath it, on the way to the backend.
import { Argument, wrapBackend, type Backend, type EventHandlers } from '../core/http/backend';
import { createBackendNotes } from '../core/http/backend-notes';
import type { HttpProvider } from '../core/http/provider';
import { updateWork, type Work } from '../core/pending/work';
import { isAtLeast } from '../support/angular';
import { bytesIn } from '../support/bytes';
import { inject, type Injector, type Name, type Provide } from '../support/injection';
import { assign } from '../support/objects';
import type { Runtime } from '../support/runtime';
import { flag, readOrWarn } from '../support/validation';
import { BYTE_PROGRESS } from './names';

/** While a body goes up, the size of the response is not known. It is taken for this many bytes. */
const USUAL_RESPONSE = 2000;

type Listener = (event: ProgressEvent) => void;

interface Listeners {
  down: Listener;
  up?: Listener;
}

export interface ByteProgress {
  isWanted(config: ng.IRequestConfig): boolean;
  /** For a `$http` request that is about to be sent. Returns the function that forgets it. */
  expect(config: ng.IRequestConfig, work: Work): () => void;
  /** For a request that is about to be sent by other means. */
  listenTo(xhr: XMLHttpRequest, work: Work, body: unknown): void;
  wrap(backend: Backend): Backend;
  /** Called with each XMLHttpRequest that the backend makes, on the versions that need it. */
  onXhr(xhr: XMLHttpRequest): void;
}

const backendTakesHandlers = isAtLeast(5, 5);

function withProgress(handlers: EventHandlers | undefined, ours: Listener): EventHandlers {
  function progress(event: ProgressEvent): void {
    ours(event);
    handlers?.progress?.(event);
  }
  return assign({}, handlers, { progress });
}

function addListeners(xhr: XMLHttpRequest, { down, up }: Listeners): void {
  // An app's own factory may make something less than an XMLHttpRequest.
  xhr.addEventListener?.('progress', down);
  if (up) xhr.upload?.addEventListener('progress', up);
}

/** An upload listener makes a cross-origin request preflight, so there is none without a body. */
function listenersFor(work: Work, body: unknown): Listeners {
  let sent = bytesIn(body);
  const uploadPart = (): number => sent / (sent + USUAL_RESPONSE);

  function report(size: number, share: number, moving: boolean): void {
    updateWork(work, { bytes: { size, share, moving } });
  }

  function up({ lengthComputable, loaded, total }: ProgressEvent): void {
    if (!lengthComputable || !total) return;
    sent = total;
    report(sent + USUAL_RESPONSE, uploadPart() * Math.min(1, loaded / total), loaded < total);
  }

  function down({ lengthComputable, loaded, total }: ProgressEvent): void {
    // A compressed answer has no total, or in some browsers one that the unpacked bytes outgrow.
    const sizeIsKnown = lengthComputable && total && loaded <= total;
    if (sizeIsKnown) {
      const downloaded = ((1 - uploadPart()) * loaded) / total;
      report(sent + total, uploadPart() + downloaded, loaded < total);
    } else if (work.bytes?.moving) {
      report(work.bytes.size, work.bytes.share, false);
    }
  }

  // Small uploads may be over before a large one has reported its size.
  if (sent) report(sent + USUAL_RESPONSE, 0, false);
  return { down, up: body == null ? undefined : up };
}

export function createByteProgress(runtime: Runtime): ByteProgress {
  const expected = createBackendNotes<Work>();
  let beingSent: Listeners | undefined;

  return {
    isWanted: (config) =>
      readOrWarn(runtime, flag, 'spinnerProgress', config.spinnerProgress, false),
    expect(config, work) {
      if (!runtime.has('$xhrFactory'))
        runtime.warnOnce(
          'spinnerProgress needs AngularJS 1.4.7 or later; the request counts as usual',
        );
      return expected.leave(config, work);
    },
    listenTo: (xhr, work, body) => addListeners(xhr, listenersFor(work, body)),
    onXhr: (xhr) => beingSent && addListeners(xhr, beingSent),
    wrap:
      (backend) =>
      (...call) => {
        const work = expected.take(call);
        if (!work) return backend(...call);
        beingSent = listenersFor(work, call[Argument.Body]);
        const { down, up } = beingSent;
        call[Argument.EventHandlers] = withProgress(call[Argument.EventHandlers], down);
        if (up)
          call[Argument.UploadEventHandlers] = withProgress(call[Argument.UploadEventHandlers], up);
        try {
          return backend(...call);
        } finally {
          beingSent = undefined;
        }
      },
  };
}

type XhrFactory = (...args: unknown[]) => XMLHttpRequest;

/** A config block. From 1.4.7 to 1.5.4 the backend takes no handlers, but has a `$xhrFactory`. */
export function hookInByteProgress(
  $injector: Injector,
  $provide: Provide,
  provider: HttpProvider,
): void {
  wrapBackend(provider, (backend, { get }) => get(BYTE_PROGRESS).wrap(backend));
  if (backendTakesHandlers || !$injector.has('$xhrFactory')) return;
  function decorate(create: XhrFactory, { onXhr }: ByteProgress): XhrFactory {
    return (...args) => {
      const xhr = create(...args);
      onXhr(xhr);
      return xhr;
    };
  }
  $provide.decorator(
    '$xhrFactory',
    inject(['$delegate' as Name<XhrFactory>, BYTE_PROGRESS, decorate]),
  );
}
