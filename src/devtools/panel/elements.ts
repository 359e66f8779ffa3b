import { detach, keepFromCompiler, listenAll, setAttribute } from '../../page/dom';
import { keepOnBody } from '../../page/keep-on-body';
import { createStylesheet } from '../../page/styles';
import css from './http-spinner.panel.css';
import { MARKUP } from './markup';

/**
 * Events that stay within the panel. They would trigger the app's hotkeys, and some would start a
 * digest. From a touch, libraries such as Angular Material would make a click of their own.
 */
const KEPT_EVENTS =
  'click mousedown mouseup keydown keypress keyup input change touchstart touchend pointerdown pointerup';

const addStyles = createStylesheet(css);

/** The panel's elements. */
export interface PanelElements {
  /** Puts the panel on the page, and returns the undo. */
  attach(): () => void;
  setSide(side: string): void;
  find<T extends HTMLElement>(selector: string): T;
  part(name: string): HTMLElement;
  control(name: string): HTMLInputElement;
}

/** A shadow root keeps the app's CSS out, and a sheet made by script passes a strict CSP. */
function rootIn(host: HTMLElement): HTMLElement | ShadowRoot {
  if (!document.adoptedStyleSheets) {
    addStyles();
    return host;
  }
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];
  return root;
}

export function createElements(): PanelElements {
  const host = document.createElement('http-spinner-panel');
  const root = rootIn(host);
  const find = <T extends HTMLElement>(selector: string): T => root.querySelector<T>(selector)!;

  root.innerHTML = MARKUP;
  setAttribute(host, 'spinner-exempt', '');
  keepFromCompiler(host);
  // Ionic cancels every click that it has not made itself, except within such an element.
  setAttribute(host, 'data-tap-disabled', 'true');
  KEPT_EVENTS.split(' ').forEach((type) =>
    host.addEventListener(type, (event) => event.stopPropagation()),
  );
  return {
    attach() {
      // A scripted modal dialog takes the focus back when it hears that the focus has left it.
      // jQuery listens for that in the capture phase, at the document, so we stop the event before
      // it.
      const stop = listenAll(
        'focus focusin',
        (event) => event.target === host && event.stopPropagation(),
      );
      // On a phone Angular Material does the same as Ionic, to each event that lacks this mark.
      const stopMarking = listenAll(
        'click mousedown mouseup',
        (event: Event & { $material?: boolean }) => {
          if (event.target instanceof Node && host.contains(event.target)) event.$material = true;
        },
      );
      const stopKeeping = keepOnBody(host);
      return () => {
        stop();
        stopMarking();
        stopKeeping();
        detach(host);
      };
    },
    setSide: (side) => setAttribute(host, 'class', 'hsp-' + side),
    find,
    part: (name) => find('[data-part=' + name + ']'),
    control: (name) => find('[name=' + name + ']'),
  };
}
