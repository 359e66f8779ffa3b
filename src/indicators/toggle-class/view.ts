import type { Host } from '../shared/attributes';
import type { View } from '../shared/controller';

export function createClassView({ element, attrs }: Host, name: string): View {
  let shown = false;
  /** A class that the element had already is not ours to take off. */
  let added = '';

  function draw(): void {
    if (added) element.removeClass(added);
    const wanted = (shown && (attrs[name] as string | undefined)?.match(/\S+/g)) || [];
    added = wanted.filter((each) => !element.hasClass(each)).join(' ');
    if (added) element.addClass(added);
  }

  return {
    restyle: draw,
    draw(now) {
      shown = now;
      draw();
    },
  };
}
