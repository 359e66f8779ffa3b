import { createLook } from '../shared/look';
import css from './loading-bar.css';

export const updateLook = createLook(
  css,
  '<div id="loading-bar" data-probe><div class="bar" data-probe></div></div>',
);
