import { isString } from './angular';
import { ignoreErrors } from './runtime';

function count(body: unknown): number {
  if (body === undefined || body === null) return 0;
  if (isString(body)) return /[\u0080-\uffff]/.test(body) ? new Blob([body]).size : body.length;
  if (body instanceof Blob) return body.size;
  if (!(body instanceof FormData))
    return (body as ArrayBuffer).byteLength ?? count(JSON.stringify(body));
  let bytes = 0;
  body.forEach((value, name) => (bytes += count(name) + count(value)));
  return bytes;
}

/** The size of a request's or a response's body, or 0 if the browser does not let us look into it. */
export function bytesIn(body: unknown): number {
  return ignoreErrors(() => count(body)) || 0;
}
