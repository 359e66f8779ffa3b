import { DEFAULT_GROUP } from '../../core/pending/groups';
import { isArray, noop } from '../../support/angular';
import type { Emitter } from '../../support/emitter';
import { eachEntry } from '../../support/objects';
import { ignoreErrors, type Runtime } from '../../support/runtime';

/** What a directive is linked with. */
export interface Host {
  scope: ng.IScope;
  element: JQLite;
  attrs: ng.IAttributes;
  /** Tells that another link has taken this one's place, though its scope and element live on. */
  replaced?: Emitter;
}

type Observers = Record<string, { $$inter?: boolean } | undefined> | undefined;

/** A long list looks each of them up thousands of times. */
const prefixedNames: Record<string, string | undefined> = {};

/** Where an indicator's attribute is in `attrs`: under the `spinner-` prefix, if that is there. */
export function keyOf(attrs: ng.IAttributes, name: string): string {
  const prefixed = (prefixedNames[name] =
    prefixedNames[name] || 'spinner' + name.charAt(0).toUpperCase() + name.slice(1));
  return prefixed in attrs ? prefixed : name;
}

/** The group that an indicator follows. One with `show` follows none. */
export function groupOf(attrs: ng.IAttributes): string | undefined {
  if (keyOf(attrs, 'show') in attrs) return undefined;
  return (attrs[keyOf(attrs, 'group')] as string) || DEFAULT_GROUP;
}

/** An attribute's name as the page wrote it, for messages. */
export function writtenName(attrs: ng.IAttributes, key: string): string {
  return (attrs.$attr as Record<string, string>)[key];
}

/**
 * Calls back now, and whenever an interpolated attribute changes. That includes `class`: its first
 * interpolation wipes the classes that a directive added, which must then add them again. Literal
 * attributes cost nothing.
 */
export function onAttributes(attrs: ng.IAttributes, callback: () => void): void {
  // Interpolation has listed its attributes here by the time a directive links.
  eachEntry(attrs.$$observers as Observers, (_, name) => attrs.$observe(name, callback));
  callback();
}

export function isInterpolated(attrs: ng.IAttributes, key: string): boolean {
  return !!(attrs.$$observers as Observers)?.[key]?.$$inter;
}

/** XHTML and Pug write an attribute that has no value with its own name for one. */
export function valueOf(attrs: ng.IAttributes, key: string): string | undefined {
  const value = attrs[key] as string | undefined;
  return value === writtenName(attrs, key) ? '' : value;
}

/** An interpolated attribute holds a printed value, which is never run as an expression. */
function printedValueOf(attrs: ng.IAttributes, key: string): () => unknown {
  let printed: string | undefined;
  let value: unknown;
  // A watcher calls this on every pass, and parsing throws for empty or plain text.
  return () => {
    if (printed !== attrs[key]) {
      printed = attrs[key] as string;
      value = ignoreErrors((): unknown => JSON.parse(printed as string));
    }
    return value === undefined ? printed : value;
  };
}

/**
 * Follows an attribute that holds an expression, with one watcher, until the returned function is
 * called. `listener` gets what `convert` makes of the value, whenever that or its items change.
 */
export function watchAttribute<T>(
  runtime: Runtime,
  { scope, attrs }: Host,
  key: string,
  convert: (value: unknown) => T,
  listener: (value: T) => void,
): () => void {
  const source = attrs[key] as string;
  const parsed = isInterpolated(attrs, key) ? undefined : runtime.get('$parse')(source);
  const evaluate: (scope: ng.IScope) => unknown = parsed || printedValueOf(attrs, key);
  const oneTime = parsed && /^\s*::/.test(source);
  let value: unknown;

  /** AngularJS's rule for `::`: a value that is defined, in all its items, at the end of a digest. */
  function stopIfFinal(): void {
    const items: unknown[] = parsed!.literal && isArray(value) ? value : [value];
    if (items.indexOf(undefined) < 0) stop();
  }

  function read(): T {
    value = evaluate(scope);
    if (oneTime) runtime.afterDigest(stopIfFinal);
    return convert(value);
  }

  let unwatch = scope.$watchCollection(read, (next) => listener(next));
  function stop(): void {
    unwatch();
    unwatch = noop;
  }
  return stop;
}
