/** Steps in when a service is first needed, which is after every config block. `build` makes it. */
export function aroundBuild<T>(
  provider: { $get: unknown },
  step: (build: () => T, $injector: ng.auto.IInjectorService) => unknown,
): void {
  const $get = provider.$get as () => T;
  provider.$get = [
    '$injector',
    ($injector: ng.auto.IInjectorService) =>
      step(() => $injector.invoke($get, provider), $injector),
  ];
}
