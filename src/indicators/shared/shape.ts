import { createPart } from '../../page/dom';
import { keyOf } from './attributes';

/** Adds the ring or the dots to a box. Returns the function that picks one by `type`. */
export function addShape(box: Element, attrs: ng.IAttributes): () => void {
  const shape = createPart('', box);
  return () => {
    shape.className = attrs[keyOf(attrs, 'type')] === 'dots' ? 'hs-dots' : 'hs-ring';
  };
}
