import { matches, setAttribute, setShown } from '../../page/dom';
import { valueOf } from '../shared/attributes';
import { claim, type LinkIndicator } from '../shared/link';
import { addShape } from '../shared/shape';

/** `spinner="vm.working"` is an input of some other directive. */
function isSomeoneElses(template: JQLite, attrs: ng.IAttributes): boolean {
  const value = valueOf(attrs, 'spinner');
  return !!value && value !== 'spinner' && template[0].nodeName.toLowerCase() !== 'spinner';
}

/** These take only cells, rows or items for children. */
const CONTAINER = 'table,thead,tbody,tfoot,tr,ul,ol,dl';
/** Another role would take these out of their table or list. */
const STRUCTURE = CONTAINER + ',caption,td,th,li,dt,dd';

/** In a row or a list, text goes into the last cell or item. Beside that it would make one more. */
function roomForText(element: Element): Element {
  const last = matches(element, CONTAINER) && element.lastElementChild;
  return last && matches(last, STRUCTURE) ? roomForText(last) : element;
}

export function spinnerDirective(linkIndicator: LinkIndicator, name: string): ng.IDirective {
  return {
    restrict: 'EA',
    compile(template: JQLite, templateAttrs: ng.IAttributes) {
      if (name === 'spinner' && isSomeoneElses(template, templateAttrs)) return undefined;
      // We look at the template, since content under ng-if is only a comment once it is compiled.
      const hasContent = template.children().length || template.text().trim();
      const keepsRole = matches(template[0], STRUCTURE);

      return (scope: ng.IScope, element: JQLite, attrs: ng.IAttributes) => {
        if (!claim({ scope, element, attrs }, 'spinner')) return;
        const box = element[0];
        const pickShape = !hasContent && addShape(box, attrs);
        const named = keepsRole && !attrs.role ? pickShape && box.lastElementChild! : box;
        // The content of a progressbar is hidden from screen readers, and may be a Cancel button.
        if (named && !attrs.role) setAttribute(named, 'role', hasContent ? 'group' : 'progressbar');
        setShown(box, false);

        linkIndicator(
          { scope, element, attrs },
          {
            text: { named: named || undefined, holder: () => roomForText(box) },
            draw: (shown) => setShown(box, shown),
            restyle() {
              element.addClass('hs-spinner');
              if (pickShape) pickShape();
            },
          },
        );
      };
    },
  };
}
