import type { Annotated, Name } from '../../support/injection';

export type Factory = string | Annotated | (() => unknown);

export interface HttpProvider {
  $get: unknown;
  defaults: ng.IHttpProviderDefaults;
  interceptors: Factory[];
  /** Only in 1.2. */
  responseInterceptors?: Factory[];
}

export const HTTP_PROVIDER = '$httpProvider' as Name<HttpProvider>;
