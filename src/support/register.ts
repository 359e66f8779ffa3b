import { assign, eachEntry } from './objects';

/** A factory with its dependencies, in AngularJS's array notation. */
type Annotated = unknown[];

/** The provider of a feature's settings, through which its public provider reaches them. */
interface SettingsProvider<T> {
  settings: T;
  $get(): T;
}

export interface Feature<T> {
  /** The private service that holds one app's settings. */
  settingsName: string;
  createSettings(): T;
  createProvider(settings: T): object;
  $get: Annotated;
}

/** The provider of a plain service. */
export function providerOf($get: Annotated): Annotated {
  return [() => ({ $get })];
}

/** Registers a feature's settings, and returns the public provider that shares them with its service. */
export function featureProvider<T>(module: ng.IModule, feature: Feature<T>): Annotated {
  const { settingsName, createSettings, createProvider, $get } = feature;
  module.provider(settingsName, function (): SettingsProvider<T> {
    const settings = createSettings();
    return { settings, $get: () => settings };
  });
  return [
    settingsName + 'Provider',
    ({ settings }: SettingsProvider<T>) => assign(createProvider(settings), { $get }),
  ];
}

/**
 * Registers providers under public names, except for those that the app has already. Since the app
 * may replace such a service, our own code never injects one.
 *
 * Call it once for a module: ocLazyLoad skips a config block whose source text it has run before.
 */
export function registerPublic(module: ng.IModule, providers: Record<string, Annotated>): void {
  function register($injector: ng.auto.IInjectorService, $provide: ng.auto.IProvideService): void {
    eachEntry(providers, (provider, name) => {
      if (!$injector.has(name)) $provide.provider(name, provider as unknown as ng.IServiceProvider);
    });
  }
  module.config(['$injector', '$provide', register]);
}
