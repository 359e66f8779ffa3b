// Lets a busy button see what its ng-click, or its form's ng-submit, returns. Those directives drop
// that value, so they are built with a $parse whose expressions show it to us on the way. Their
// attributes, their compile functions and the app's own $parse stay as they are.
import { aroundBuild } from '../../support/around-build';
import type { Provider } from '../../support/injection';
import { assign } from '../../support/objects';
import { withLocals, type Locals } from '../../support/with-locals';
import { runHandler } from './buttons';

type Expression = (scope: unknown, locals?: { $event?: Event }, ...rest: unknown[]) => unknown;
type Parse = (...args: unknown[]) => Expression;

function showingResults($parse: Parse): Parse {
  return assign((...args: unknown[]) => {
    const parsed = $parse(...args);
    const expression: Expression = (scope, locals, ...rest) =>
      runHandler(locals?.$event, () => parsed(scope, locals, ...rest));
    return assign(expression, parsed);
  }, $parse);
}

/** A config block. */
export function watchHandlers(ngClick: Provider, ngSubmit: Provider): void {
  [ngClick, ngSubmit].forEach((provider) =>
    aroundBuild(provider, (build, $injector) => {
      const $parse = showingResults($injector.get<Parse>('$parse'));
      // A directive's factory, or a decorator, is called with no `this`.
      const addParse = (self: unknown, locals: Locals): Locals =>
        self ? locals : assign({ $parse }, locals);
      return withLocals($injector, addParse, build);
    }),
  );
}
