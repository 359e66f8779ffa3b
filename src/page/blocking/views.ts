import { matches } from '../dom';
import { isPageContent } from './dialogs';

const ROUTER_VIEW =
  'ng-view,ui-view,ion-nav-view,.ng-view,.ui-view,[ng-view],[ui-view],[data-ng-view],[data-ui-view]';

/** A router's view may lie over the whole window, as a dialog does. So may whatever holds the view. */
export function isNoView(element: Element | null | undefined): element is Element {
  return (
    isPageContent(element) && !matches(element, ROUTER_VIEW) && !element.querySelector(ROUTER_VIEW)
  );
}
