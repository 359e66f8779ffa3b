import { assign } from './objects';

/** A factory with its dependencies, in AngularJS's array notation. */
type Annotated = unknown[];

/** The provider of a feature's settings, through which its public provider reaches them. */
interface SettingsProvider<T> {
  settings: T;
  $get(): T;
}

/** Registers a public provider, unless a module that was loaded earlier has the name. */
function registerIfFree(module: ng.IModule, name: string, provider: Annotated): void {
  function register($injector: ng.auto.IInjectorService, $provide: ng.auto.IProvideService): void {
    if (!$injector.has(name)) $provide.provider(name, provider as unknown as ng.IServiceProvider);
  }
  module.config(['$injector', '$provide', register]);
}

/**
 * Registers a service under a public name, unless the app has that name. Since the app may replace
 * it, our own code never injects such a name.
 */
export function registerService(module: ng.IModule, name: string, $get: Annotated): void {
  registerIfFree(module, name, [() => ({ $get })]);
}

export interface Feature<T> {
  /** The private service that holds one app's settings. */
  settingsName: string;
  createSettings(): T;
  createProvider(settings: T): object;
  $get: Annotated;
}

/** Registers a public provider and its service, which share one app's settings. */
export function registerProvider<T>(module: ng.IModule, name: string, feature: Feature<T>): void {
  const { settingsName, createSettings, createProvider, $get } = feature;
  module.provider(settingsName, function (): SettingsProvider<T> {
    const settings = createSettings();
    return { settings, $get: () => settings };
  });
  registerIfFree(module, name, [
    settingsName + 'Provider',
    ({ settings }: SettingsProvider<T>) => assign(createProvider(settings), { $get }),
  ]);
}
