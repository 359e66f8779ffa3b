import { setAttribute } from './dom';

interface Hold {
  holders: number;
  before: string | null;
}

/** Sets an attribute until every holder has let go, since nested overlays share elements. */
export function holdAttribute(element: Element, name: string, value: string): () => void {
  const holds = element as unknown as Record<string, Hold>;
  const key = '$$hs-' + name;
  const hold = holds[key] || (holds[key] = { holders: 0, before: element.getAttribute(name) });
  hold.holders++;
  setAttribute(element, name, value);
  return () => {
    if (--hold.holders) return;
    setAttribute(element, name, hold.before);
    delete holds[key];
  };
}
