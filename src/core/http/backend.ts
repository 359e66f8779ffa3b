import { assign } from '../../support/objects';
import { aroundBuild, type HttpProvider } from './provider';

export type Answer = (
  status: number,
  body: unknown,
  headers: string | null,
  statusText: string,
  xhrStatus: string,
) => void;

/** The arguments that `$http` calls `$httpBackend` with. */
export type BackendCall = [
  method: string,
  url: string,
  body: unknown,
  answer: Answer,
  headers: object,
  timeout: unknown,
  withCredentials: boolean,
  responseType?: string,
];

export type Backend = (...call: BackendCall) => unknown;

/**
 * Puts something between `$http` and its backend. A decorator would change the `$httpBackend` that
 * the app and its specs see, and would be bypassed by ngMockE2E's, so only `$http` is handed this.
 */
export function wrapBackend(
  provider: HttpProvider,
  wrap: (backend: Backend, $injector: ng.auto.IInjectorService) => Backend,
): void {
  aroundBuild(provider, (build, $injector) => {
    const injector = $injector as unknown as {
      invoke(factory: unknown, self?: unknown, locals?: { $httpBackend?: Backend }): unknown;
    };
    const { invoke } = injector;
    // Decorators of $http call one another through the injector, each with the provider as `this`.
    injector.invoke = (factory, self, locals, ...rest) => {
      if (self === provider) {
        const backend = locals?.$httpBackend || $injector.get<Backend>('$httpBackend');
        locals = assign({}, locals, { $httpBackend: wrap(backend, $injector) });
      }
      return invoke(factory, self, locals, ...rest);
    };
    try {
      return build();
    } finally {
      injector.invoke = invoke;
    }
  });
}
