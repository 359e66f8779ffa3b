import { keepFromCompiler, setAttribute } from '../../page/dom';
import { ignoreErrors, type Runtime } from '../../support/runtime';

const WORD_JOINER = '\u2060';

/**
 * Gives an element its accessible name, in a way that stays text if the app compiles the element
 * again. The element may be the app's own, so it is kept from the compiler only while it must be.
 */
export function setLabel(
  runtime: Runtime,
  element: Element & { $$hsKept?: boolean },
  text: string,
): void {
  const $interpolate = runtime.get('$interpolate');
  const symbol = $interpolate.startSymbol();
  const looksBound = text.indexOf(symbol) >= 0;
  if (looksBound) keepFromCompiler(element);
  else if (element.$$hsKept) setAttribute(element, 'ng-non-bindable', null);
  element.$$hsKept = looksBound;
  // Even under ng-non-bindable, AngularJS parses the element's own attributes, and throws if it
  // cannot. An invisible character within the symbol keeps it from trying.
  const throws = looksBound && !ignoreErrors(() => $interpolate(text));
  const broken = throws && text.split(symbol).join(symbol.split('').join(WORD_JOINER));
  setAttribute(element, 'aria-label', broken || text);
}
