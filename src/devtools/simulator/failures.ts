import type { Answer, BackendCall } from '../../core/http/backend';
import { isAtLeast, isObject, isString } from '../../support/angular';
import { eachEntry } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';
import type { Cancel } from '../../support/timer';
import type { ValueType } from '../../support/validation';
import { keepZone } from '../../support/zone';
import { onTimeout } from './timeouts';

/** An answer as it is on the wire. */
interface Reply {
  status: number;
  body: string;
  headers: string;
}

export type Failure = Reply | 'network' | 'hang';

const REASONS: Record<number, string | undefined> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  408: 'Request Timeout',
  409: 'Conflict',
  422: 'Unprocessable Entity',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

function readReply(given: Record<string, unknown>): Reply | undefined {
  const { status, data = '', headers = {} } = given;
  const body = isString(data) ? data : ignoreErrors(() => JSON.stringify(data));
  const known = Object.keys(given).every((key) => /^(status|data|headers)$/.test(key));
  if (typeof status !== 'number' || !/^[2-5]\d\d$/.test(String(status))) return undefined;
  if (!known || body === undefined || !isObject(headers)) return undefined;

  let lines = '';
  eachEntry(
    headers as Record<string, string>,
    (value, name) => (lines += name + ': ' + value + '\r\n'),
  );
  if (!isString(data) && !/^content-type:/im.test(lines))
    lines += 'Content-Type: application/json\r\n';
  return { status, body, headers: lines };
}

export const failure: ValueType<Failure> = {
  accepts: 'a status from 200 to 599, { status, data, headers }, "network" or "hang"',
  read(value) {
    if (value === 'network' || value === 'hang') return value;
    return readReply(isObject(value) ? (value as Record<string, unknown>) : { status: value });
  },
};

/** An old browser has no `TextEncoder`. */
function utf8Of(text: string): ArrayBuffer {
  const bytes = unescape(encodeURIComponent(text)).split('');
  return new Uint8Array(bytes.map((byte) => byte.charCodeAt(0))).buffer;
}

/** What an XMLHttpRequest makes of a body. */
function asType(body: string, headers: string, responseType?: string): unknown {
  if (responseType === 'json') return ignoreErrors((): unknown => JSON.parse(body)) ?? null;
  if (responseType === 'blob')
    return new Blob([body], { type: /^content-type:\s*([^;\r]*)/im.exec(headers)?.[1] });
  return responseType === 'arraybuffer' ? utf8Of(body) : body;
}

/** What `$httpBackend` would hand to `$http`. */
function outcomeOf(
  how: Reply | 'network',
  method: string,
  responseType?: string,
): Parameters<Answer> {
  // A script element tells only that it failed.
  if (method === 'JSONP') {
    if (!isAtLeast(2, 17)) return [0, undefined, '', '', 'error'];
    return [404, isAtLeast(5, 8) ? false : undefined, '', 'error', 'complete'];
  }
  if (how === 'network') {
    // 1.2 reads the failed XMLHttpRequest as it would any other.
    return !isAtLeast(3)
      ? [0, responseType ? null : '', '', '', 'error']
      : [-1, null, null, '', 'error'];
  }
  return [
    how.status,
    asType(method === 'HEAD' ? '' : how.body, how.headers, responseType),
    how.headers,
    REASONS[how.status] || '',
    'complete',
  ];
}

/**
 * Answers in place of the backend, so that all else is done by `$http` itself, as for a real
 * failure. A request that hangs loses its connection when `whenUndone` calls back.
 */
export function simulateFailure(
  runtime: Runtime,
  how: Failure,
  call: BackendCall,
  whenUndone: (callback: () => void) => Cancel,
): void {
  const [method, , , answer, , timeout, , responseType] = call;
  let answered = false;

  function answerOnce(outcome: Parameters<Answer>): void {
    if (answered) return;
    answered = true;
    dropTimeout();
    dropAnswer();
    answer(...outcome);
  }

  const dropTimeout = onTimeout(runtime, timeout, (why) => answerOnce([-1, null, null, '', why]));
  const outcomeAs = (type?: string): Parameters<Answer> =>
    outcomeOf(how === 'hang' ? 'network' : how, method, type);
  // A body that cannot be given in the type that was asked for is still given as text.
  const fail = keepZone(() =>
    answerOnce(runtime.tryAndReport(() => outcomeAs(responseType)) || outcomeAs()),
  );
  const dropAnswer = how === 'hang' ? whenUndone(fail) : runtime.timer(fail, 0);
}
