import { createLook } from '../shared/look';
import css from './busy.css';

export const updateLook = createLook(
  css,
  '<div class="cg-busy cg-busy-backdrop" data-probe></div>',
);
