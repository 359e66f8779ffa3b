import { forEach } from '../support/angular';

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
