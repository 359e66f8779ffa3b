/** Gives the page a bar, for as long as the app lives. */
export function addPageBar($compile: ng.ICompileService, $rootScope: ng.IRootScopeService): void {
  // Bootstrap compiles the page after the run blocks, and would compile the bar a second time.
  $rootScope.$evalAsync(() => {
    // It stands outside the page's own landmarks, so it brings one, which hides when it does.
    const markup = '<span class="hs-landmark" role="region"><spinner-bar></spinner-bar></span>';
    const landmark = $compile(markup)($rootScope);
    landmark.attr('aria-label', landmark.children().attr('aria-label'));
    document.body.appendChild(landmark[0]);
    $rootScope.$on('$destroy', () => landmark.remove());
  });
}
