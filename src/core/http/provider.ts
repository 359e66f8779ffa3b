export type Factory = string | (() => unknown);

export interface HttpProvider {
  $get: unknown;
  defaults: ng.IHttpProviderDefaults;
  interceptors: Factory[];
  /** Only in 1.2. */
  responseInterceptors?: Factory[];
}

/** Steps in when `$http` is first needed, which is after every config block. `build` makes it. */
export function aroundBuild(
  provider: HttpProvider,
  step: (build: () => ng.IHttpService, $injector: ng.auto.IInjectorService) => unknown,
): void {
  const $get = provider.$get as () => ng.IHttpService;
  provider.$get = [
    '$injector',
    ($injector: ng.auto.IInjectorService) =>
      step(() => $injector.invoke($get, provider), $injector),
  ];
}
