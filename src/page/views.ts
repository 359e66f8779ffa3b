/** Where a router draws its view. */
export const ROUTER_VIEW =
  'ng-view,ui-view,ion-nav-view,.ng-view,.ui-view,[ng-view],[ui-view],[data-ng-view],[data-ui-view]';
