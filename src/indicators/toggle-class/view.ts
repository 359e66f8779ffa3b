import { createMap } from '../../support/objects';
import type { Host } from '../shared/attributes';
import type { View } from '../shared/controller';

/**
 * Where `ng-class` and its kin count how many of them want each class. A class goes when its count
 * is back at 0, so by counting there too we take none from them, nor they from us.
 */
const COUNTS = '$classCounts';

type Counts = Record<string, number>;

export function createClassView({ element, attrs }: Host, name: string): View {
  let shown = false;
  let held: string[] = [];
  let counts: Counts;

  function draw(): void {
    held.splice(0).forEach((each) => --counts[each] > 0 || element.removeClass(each));
    const wanted = shown && (attrs[name] as string | undefined)?.match(/\S+/g);
    if (!wanted) return;
    counts = (element.data(COUNTS) as Counts | undefined) || createMap();
    element.data(COUNTS, counts);
    // A class that the element has, and that no one counts, is not ours to take off.
    held = wanted.filter((each) => counts[each] > 0 || !element.hasClass(each));
    held.forEach((each) => {
      counts[each] = (counts[each] || 0) + 1;
      element.addClass(each);
    });
  }

  return {
    restyle: draw,
    draw(now) {
      shown = now;
      draw();
    },
  };
}
