import { createLook } from '../shared/look';
import css from './block-ui.css';

export const updateLook = createLook(
  css,
  '<div class="block-ui block-ui-active"><div class="block-ui-container" data-probe></div></div>',
);
