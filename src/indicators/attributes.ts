import { forEach } from '../support/angular';
import { quietly, type Runtime } from '../support/runtime';

/**
 * Calls back now, and whenever an interpolated attribute changes. That includes `class`, whose first
 * interpolation wipes the classes that a directive added. Literal attributes cost nothing.
 */
export function onAttributes(attrs: ng.IAttributes, callback: () => void): void {
  // Interpolation has listed its attributes here by the time a directive links.
  forEach(attrs.$$observers as object, (_: unknown, name: string) =>
    attrs.$observe(name, callback),
  );
  callback();
}

/** Reads an attribute that holds an expression. Interpolated, it holds a printed value instead. */
export function expressionIn(
  runtime: Runtime,
  attrs: ng.IAttributes,
  name: string,
): (scope: ng.IScope) => unknown {
  if (!(name in ((attrs.$$observers || {}) as object))) {
    return runtime.get('$parse')(attrs[name] as string);
  }
  let printed: string | undefined;
  let value: unknown;
  // A watcher calls this on every pass, and parsing throws for empty or plain text.
  return () => {
    if (printed !== attrs[name]) {
      printed = attrs[name] as string;
      value = quietly((): unknown => JSON.parse(printed as string));
    }
    return value === undefined ? printed : value;
  };
}
