import {
  inject,
  INJECTOR,
  PROVIDE,
  type Annotated,
  type Injector,
  type Module,
  type Name,
  type Provide,
  type Provider,
} from './injection';
import { assign, eachEntry } from './objects';

/** The provider of a feature's settings, through which its public provider reaches them. */
interface SettingsProvider<T> {
  settings: T;
  $get(): T;
}

export interface Feature<T> {
  /** The private service that holds one app's settings. */
  settingsName: Name<T>;
  createSettings(): T;
  createProvider(settings: T): object;
  $get: Annotated;
}

/** The provider of a plain service. */
export function providerOf($get: Annotated): Annotated<Provider> {
  return inject([() => ({ $get })]);
}

/** Registers a feature's settings, and returns the public provider that shares them with its service. */
export function featureProvider<T>(module: Module, feature: Feature<T>): Annotated<Provider> {
  const { settingsName, createSettings, createProvider, $get } = feature;
  module.provider(settingsName, function (): SettingsProvider<T> {
    const settings = createSettings();
    return { settings, $get: () => settings };
  });
  return inject([
    (settingsName + 'Provider') as Name<SettingsProvider<T>>,
    ({ settings }: SettingsProvider<T>) => assign(createProvider(settings) as Provider, { $get }),
  ]);
}

/**
 * Registers providers under public names, except for those that the app has already. Since the app
 * may replace such a service, our own code never injects one.
 *
 * Call it once for a module: ocLazyLoad skips a config block whose source text it has run before.
 */
export function registerPublic(
  module: Module,
  providers: Record<string, Annotated<Provider>>,
): void {
  function register($injector: Injector, $provide: Provide): void {
    eachEntry(providers, (provider, name) => {
      if (!$injector.has(name)) $provide.provider(name, provider);
    });
  }
  module.config(inject([INJECTOR, PROVIDE, register]));
}
