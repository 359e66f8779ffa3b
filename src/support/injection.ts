// AngularJS's injection, typed so that the compiler checks the wiring. At run time a name is a plain
// string, and an annotated function is a plain array.

/** The name of a service of this type. */
export type Name<T> = string & { readonly $$service: T };

/** What `inject` returns: a function that gives a `T`, after the names of its dependencies. */
export type Annotated<T = unknown> = unknown[] & { readonly $$result: T };

/** One name for each of these services, in their order, and then the function that takes them. */
export type Annotation<Services extends unknown[], F> = [
  ...{ [Place in keyof Services]: Name<NoInfer<Services[Place]>> },
  F,
];

/** Annotates a function. A wrong order, a missing name or an extra one does not compile. */
export function inject<Services extends unknown[], T>(
  annotation: Annotation<Services, (...services: Services) => T>,
): Annotated<T> {
  return annotation as unknown[] as Annotated<T>;
}

type Factory<T> = Annotated<T> | (() => T);

export interface Provider<T = unknown> {
  $get: Factory<T>;
}

/** As much of AngularJS's module as we use. It takes no array that `inject` has not checked. */
export interface Module {
  config(block: Annotated): Module;
  run(block: Annotated): Module;
  constant<T>(name: Name<T>, value: NoInfer<T>): Module;
  value<T>(name: Name<T>, value: NoInfer<T>): Module;
  factory<T>(name: Name<T>, factory: Factory<NoInfer<T>>): Module;
  provider<T>(name: Name<T>, provider: Factory<Provider<NoInfer<T>>>): Module;
  directive(name: string, factory: Annotated<ng.IDirective>): Module;
}

export interface Provide {
  value<T>(name: Name<T>, value: NoInfer<T>): void;
  provider(name: string, provider: Annotated<Provider>): void;
  decorator(name: string, decorator: Annotated): void;
}

export interface Injector {
  /** AngularJS's own services are known by their plain names. */
  get: (<T>(name: Name<T>) => T) & ng.auto.IInjectorService['get'];
  has(name: string): boolean;
  invoke<T>(factory: Factory<T>, self?: unknown): T;
}

export const INJECTOR = '$injector' as Name<Injector>;
export const PROVIDE = '$provide' as Name<Provide>;
export const TEMPLATE_CACHE = '$templateCache' as Name<ng.ITemplateCacheService>;
