import { forwardMember, remove } from '../../support/objects';

/** Sees each call once it has been made, and returns the promise for its caller. */
export type OnFetch = (
  promise: Promise<Response>,
  args: Parameters<typeof fetch>,
) => Promise<Response>;

/** Wrappers whose app has gone. They pass calls through for as long as another lies around them. */
const retired: Record<'wrapper' | 'original', typeof fetch>[] = [];

function takeOffRetired(): void {
  const outermost = retired.filter(({ wrapper }) => wrapper === window.fetch)[0];
  if (!remove(retired, outermost)) return;
  window.fetch = outermost.original;
  takeOffRetired();
}

/** Puts a wrapper around the page's `fetch`, and returns the undo. */
export function wrapFetch(onFetch: OnFetch | undefined): () => void {
  const original = window.fetch;

  function wrapper(this: unknown, ...args: Parameters<typeof fetch>): Promise<Response> {
    const promise = original.apply(this, args);
    return onFetch ? onFetch(promise, args) : promise;
  }

  // A polyfill or a mock may have members of its own, and a mock replaces them when it is reset.
  Object.getOwnPropertyNames(original)
    .filter((name) => !/^(length|name|prototype|arguments|caller)$/.test(name))
    .forEach((name) => forwardMember(wrapper, original, name));
  window.fetch = wrapper;

  return () => {
    onFetch = undefined;
    retired.push({ wrapper, original });
    takeOffRetired();
  };
}
