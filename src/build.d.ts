/** The build turns a stylesheet into its minified text. */
declare module '*.css' {
  const text: string;
  export default text;
}

/** The build puts the package's version in its place. */
declare const VERSION: string;

/** The AngularJS of the module loader, or else of the page. `loader-wrapper.js` hands it in. */
declare const LOADED_ANGULAR: ng.IAngularStatic;
