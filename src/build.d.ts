/** The build turns a stylesheet into its minified text. */
declare module '*.css' {
  const text: string;
  export default text;
}

/** The build puts the package's version in its place. */
declare const VERSION: string;
