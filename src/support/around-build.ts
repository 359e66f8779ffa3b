import { inject, INJECTOR, type Annotated, type Injector } from './injection';

/** Steps in when a service is first needed, which is after every config block. `build` makes it. */
export function aroundBuild<T>(
  provider: { $get: unknown },
  step: (build: () => T, $injector: Injector) => unknown,
): void {
  const $get = provider.$get as Annotated<T>;
  provider.$get = inject([
    INJECTOR,
    ($injector: Injector) => step(() => $injector.invoke($get, provider), $injector),
  ]);
}
