// AngularJS's own `forEach` and `extend` are unsafe on objects that are not ours. Before 1.4 they
// throw on one with no prototype, and every version takes one with a `length` for a list.

/** A map in which any string is a safe key. */
export function createMap<T>(): Record<string, T> {
  return Object.create(null) as Record<string, T>;
}

export function eachEntry<T>(
  object: Record<string, T> | null | undefined,
  visit: (value: T, key: string) => void,
): void {
  if (object) Object.keys(Object(object) as object).forEach((key) => visit(object[key], key));
}

export function values<T>(map: Record<string, T>): T[] {
  return Object.keys(map).map((key) => map[key]);
}

export function assign<T extends object>(target: T, ...sources: unknown[]): T {
  sources.forEach((source) =>
    eachEntry(source as Record<string, unknown>, (value, key) => {
      (target as Record<string, unknown>)[key] = value;
    }),
  );
  return target;
}

export function toArray<T>(list: ArrayLike<T>): T[] {
  return Array.prototype.slice.call(list) as T[];
}

export function includes<T>(list: T[], item: T): boolean {
  return list.indexOf(item) >= 0;
}

/** Returns whether the item was there. */
export function remove<T>(list: T[], item: T): boolean {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}

/** Gives a wrapper a member of the original, which stays the original's when it is read or set. */
export function forwardMember(wrapper: object, original: object, name: string): void {
  const members = original as Record<string, unknown>;
  Object.defineProperty(wrapper, name, {
    configurable: true,
    enumerable: true,
    get: () => members[name],
    set: (value: unknown) => (members[name] = value),
  });
}
