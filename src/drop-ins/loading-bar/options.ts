/** The properties of `cfpLoadingBarProvider`, which an app assigns to. */
export interface Options {
  autoIncrement: boolean;
  includeBar: boolean;
  includeSpinner: boolean;
  latencyThreshold: number;
  parentSelector: string;
  startSize: number;
  loadingBarTemplate: string;
  spinnerTemplate: string;
}

export function createOptions(): Options {
  return {
    autoIncrement: true,
    includeBar: true,
    includeSpinner: true,
    latencyThreshold: 100,
    parentSelector: 'body',
    startSize: 0.02,
    loadingBarTemplate:
      '<div id="loading-bar"><div class="bar"><div class="peg"></div></div></div>',
    spinnerTemplate: '<div id="loading-bar-spinner"><div class="spinner-icon"></div></div>',
  };
}
