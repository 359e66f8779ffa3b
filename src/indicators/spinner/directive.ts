import { setAttribute, setShown } from '../../page/dom';
import { valueOf } from '../shared/attributes';
import { claim, type LinkIndicator } from '../shared/link';
import { addShape } from '../shared/shape';

/** `spinner="vm.working"` is an input of some other directive. */
function isSomeoneElses(template: JQLite, attrs: ng.IAttributes): boolean {
  const value = valueOf(attrs, 'spinner');
  return !!value && value !== 'spinner' && template[0].nodeName.toLowerCase() !== 'spinner';
}

export function spinnerDirective(linkIndicator: LinkIndicator, name: string): ng.IDirective {
  return {
    restrict: 'EA',
    compile(template: JQLite, templateAttrs: ng.IAttributes) {
      if (name === 'spinner' && isSomeoneElses(template, templateAttrs)) return undefined;
      // We look at the template, since content under ng-if is only a comment once it is compiled.
      const hasContent = template.children().length || template.text().trim();

      return (scope: ng.IScope, element: JQLite, attrs: ng.IAttributes) => {
        if (!claim({ scope, element, attrs }, 'spinner')) return;
        const box = element[0];
        const pickShape = !hasContent && addShape(box, attrs);
        // The content of a progressbar is hidden from screen readers, and may be a Cancel button.
        if (!attrs.role) setAttribute(box, 'role', hasContent ? 'group' : 'progressbar');
        setShown(box, false);

        linkIndicator(
          { scope, element, attrs },
          {
            box,
            showsMessage: true,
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
