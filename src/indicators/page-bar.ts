/** Gives the page a bar, for as long as the app lives. */
export function addPageBar($compile: ng.ICompileService, $rootScope: ng.IRootScopeService): void {
  // Bootstrap compiles the page after the run blocks, and would compile the bar a second time.
  $rootScope.$evalAsync(() => {
    const bar = $compile('<spinner-bar></spinner-bar>')($rootScope);
    document.body.appendChild(bar[0]);
    $rootScope.$on('$destroy', () => bar.remove());
  });
}
