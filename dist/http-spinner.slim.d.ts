// These declarations compile under TypeScript 2.3, which has no `unknown`, no `readonly` before a
// list's type, and no alias that names itself.
import * as angular from 'angular';

/** The module's name, to list among an app's dependencies. */
declare const httpSpinner: 'httpSpinner';

declare namespace httpSpinner {
  /** Milliseconds, from 0 to 2^31-1: `200`, `'200'`, `'200ms'` or `'0.5s'`. */
  type Duration = number | string;

  /** A fixed wait, a `[min, max]` range to draw from, or `false` for none. */
  type Latency = Duration | Readonly<[Duration, Duration]> | false;

  /** One group name or several. The page-wide group is `'default'`. */
  type Groups = string | ReadonlyArray<string>;

  /** Picks requests: by part of the URL, a RegExp on it, fields, a test, or any of a list. */
  type Matcher =
    string | RegExp | MatcherFields | ((config: angular.IRequestConfig) => boolean) | MatcherList;

  interface MatcherList extends ReadonlyArray<Matcher> {}

  /** Every field given must match. */
  interface MatcherFields {
    /** In any letter case. */
    method?: string;
    /** Part of the URL, or a RegExp on it. `params` are not part of the URL. */
    url?: string | RegExp;
    /** The name of a header that the request carries, in any letter case. */
    header?: string;
  }

  /** On a `$http` config, or among the options of a followed `fetch` or jQuery call. */
  interface RequestFlags {
    /** No indicator, no simulated latency and no log line. */
    nointercept?: boolean;
    /** No indicator. */
    ignoreLoadingBar?: boolean | undefined;
    /** Drives these groups' indicators instead of the page-wide ones. */
    spinnerGroup?: httpSpinner.Groups;
    /** Shown and spoken by the indicators that follow this request, while it counts. */
    spinnerMessage?: string;
    /** The bar moves by this request's bytes. It makes a cross-origin upload preflight. */
    spinnerProgress?: boolean;
  }

  interface SpinnerOptions {
    /** Work that ends sooner never shows. Default 200. */
    delay?: Duration;
    /** Once shown, an indicator stays at least this long. Default 400. */
    minDuration?: Duration;
    /** An indicator stays this long after the work ends. Default 0. */
    hideDelay?: Duration;
    /** The accessible name, and what screen readers hear. Default `'Loading'`. */
    label?: string;
    /** A wait this long shows `slowLabel`, and with `false` none does. Default 10000. */
    slowAfter?: Duration | false;
    /** Default `'Still loading'`. */
    slowLabel?: string;
  }

  /** Work other than `$http` that can be counted too. */
  type Source = 'routes' | 'jquery' | 'fetch';

  /** `httpSpinnerProvider` */
  interface HttpSpinnerProvider {
    /** Sets the defaults of every indicator and of `delayLinger`. */
    defaults(options: SpinnerOptions): HttpSpinnerProvider;
    /** Matching requests drive no indicator. */
    ignore(matcher: Matcher): HttpSpinnerProvider;
    /** Matching requests drive this group, unless they carry their own `spinnerGroup`. */
    group(name: string, matcher: Matcher): HttpSpinnerProvider;
    /** Counts route changes, jQuery's requests or `fetch` calls as well. */
    follow(...sources: Source[]): HttpSpinnerProvider;
    /** Whether a listener that is added during a wait hears that wait's start. Default `true`. */
    lateStart(enabled: boolean): HttpSpinnerProvider;
  }

  interface PendingWork {
    /** The HTTP method, `'route'`, or `'track'` or `'begin'` for work handed to the service. */
    method: string;
    /** Empty for work that is no request. */
    url: string;
    /** Milliseconds since it began. */
    age: number;
  }

  /** A `$q`, native or jQuery promise, a `$resource` result, or a deferred. */
  type Trackable = Thenable | { $promise: any } | { promise: Thenable };

  type Thenable = { then: (...handlers: never[]) => any };

  /** `httpSpinner` */
  interface HttpSpinnerService {
    /** Whether the group has work now, whatever its indicators show. */
    isLoading(group?: string): boolean;
    /** What the group is waiting for, oldest first. */
    pending(group?: string): PendingWork[];
    /** Counts a promise as work until it settles, and returns it. */
    track<T extends Trackable>(promise: T, group?: Groups): T;
    /** Counts work until the returned function is first called. */
    begin(group?: Groups): () => void;
    /**
     * The work that the group has now stops counting there. Requests go on, and later work counts.
     * A route change, and a busy button's hold on its own press, stay.
     */
    release(group?: string): void;
    /** Changes the defaults at run time. Indicators that exist follow. */
    configure(options: SpinnerOptions): void;
  }

  /** `delayLinger`: the indicators' timing for any other widget. Calls are counted by name. */
  interface DelayLingerService {
    /** The first `show` of a wait runs, in a digest, if the wait outlasts the delay. */
    start(name: string, show: () => void): void;
    /** The last `hide` of a wait runs, in a digest, if and only if `show` ran. */
    finish(name: string, hide: () => void): void;
  }

  /** A network, with the latency and bandwidth that Chrome's DevTools give it. */
  type Preset = '3g' | 'slow-4g' | 'fast-4g';

  /** A status, a whole answer, a lost connection, or no answer until the request's `timeout`. */
  type Failure =
    number | { status: number; data?: any; headers?: Record<string, string> } | 'network' | 'hang';

  interface LatencyOptions {
    /** Sets `delay` and `bandwidth`, and turns `delayErrors` on. An option given beside it wins. */
    preset?: Preset;
    /** In kbit/s: one number, or `[down, up]`. Requests that overlap share it. */
    bandwidth?: number | Readonly<[number, number]> | false;
    /** Every request loses its connection. Default `false`. */
    offline?: boolean;
    /** Added to each response. Default 3000. */
    delay?: Latency;
    /** Whether failures wait too. Default `false`. */
    delayErrors?: boolean;
    /** An integer that makes ranges and rates repeatable. Setting it restarts the sequence. */
    seed?: number;
    /** Default `true`. */
    enabled?: boolean;
  }

  /** `httpLatencyProvider` */
  interface HttpLatencyProvider {
    defaults(options: LatencyOptions): HttpLatencyProvider;
    /** Gives matching requests their own latency. The first matching rule wins. */
    rule(matcher: Matcher, delay: Latency): HttpLatencyProvider;
    /** Fails matching requests, or that share of them, before they reach the server. */
    fail(matcher: Matcher, how: Failure, rate?: number): HttpLatencyProvider;
  }

  /** `httpLatency` */
  interface HttpLatencyService {
    /** Changes options at run time, for the requests sent from now on. */
    configure(options: LatencyOptions): void;
    /** As the provider's `fail`, at run time. Returns the function that undoes it. */
    fail(matcher: Matcher, how: Failure, rate?: number): () => void;
  }

  interface LogOptions {
    /** Whether query values and URL credentials are written unmasked. Default `false`. */
    showQuery?: boolean;
  }

  /** `httpLogProvider` */
  interface HttpLogProvider {
    defaults(options: LogOptions): HttpLogProvider;
    /** Matching requests are not logged. */
    ignore(matcher: Matcher): HttpLogProvider;
  }
}

declare module 'angular' {
  // IRequestConfig extends this, so the flags reach `$http()` and its shortcut methods alike.
  interface IRequestShortcutConfig extends httpSpinner.RequestFlags {
    /** This request's simulated latency. */
    latency?: httpSpinner.Latency;
  }

  namespace auto {
    interface IInjectorService {
      get(name: 'httpSpinner'): httpSpinner.HttpSpinnerService;
      get(name: 'delayLinger'): httpSpinner.DelayLingerService;
      get(name: 'httpLatency'): httpSpinner.HttpLatencyService;
    }
  }
}

declare global {
  interface RequestInit extends httpSpinner.RequestFlags {}

  // The settings of `jQuery.ajax`, before version 3 of its types and since.
  interface JQueryAjaxSettings extends httpSpinner.RequestFlags {}

  namespace JQuery.Ajax {
    interface AjaxSettingsBase<TContext> extends httpSpinner.RequestFlags {}
  }
}

export = httpSpinner;
