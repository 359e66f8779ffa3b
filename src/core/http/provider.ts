export type Factory = string | (() => unknown);

export interface HttpProvider {
  $get: unknown;
  defaults: ng.IHttpProviderDefaults;
  interceptors: Factory[];
  /** Only in 1.2. */
  responseInterceptors?: Factory[];
}
