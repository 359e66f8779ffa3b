import { noop } from '../../support/angular';
import type { Provider } from '../../support/injection';

export const TEMPLATE_URL = 'angular-block-ui/angular-block-ui.ng.html';

/** It has no live region of its own: the app's one speaks the message, politely. */
export const TEMPLATE =
  '<div class="block-ui-overlay"></div><div class="block-ui-message-container">' +
  '<div class="block-ui-message" ng-class="$_blockUiMessageClass">{{ state.message }}</div></div>';

/** A message, or values for the state. */
export type StartOptions = string | Record<string, unknown> | undefined;

/** `blockUIConfig`, which an app may change at any time. */
export interface Config {
  message: string;
  delay: number;
  autoBlock: boolean;
  requestFilter(config: ng.IRequestConfig): StartOptions | false | void;
  resetOnException: boolean;
  autoInjectBodyBlock: boolean;
  template?: string;
  templateUrl: string;
  cssClass: string;
  blockBrowserNavigation: boolean;
}

export function createConfig(): Config {
  return {
    templateUrl: TEMPLATE_URL,
    delay: 250,
    message: 'Loading ...',
    autoBlock: true,
    resetOnException: true,
    requestFilter: noop,
    autoInjectBodyBlock: true,
    cssClass: 'block-ui block-ui-anim-fade',
    blockBrowserNavigation: false,
  };
}

const SETTERS =
  'message delay autoBlock requestFilter resetOnException autoInjectBodyBlock template templateUrl';

/** `blockUIConfigProvider`, through which apps configured angular-block-ui 0.0. */
export function createConfigProvider(config: Config): Provider<Config> {
  const provider: Record<string, unknown> & Provider<Config> = { $get: () => config };
  SETTERS.split(' ').forEach((name) => {
    provider[name] = (value: unknown) => {
      (config as unknown as Record<string, unknown>)[name] = value;
    };
  });
  return provider;
}
