import { inject } from '../../support/injection';
import { registerHostDirective } from '../shared/host-directive';
import { defineIndicator } from '../shared/module';
import { createClassView } from './view';

export const toggleClassModule = defineIndicator('ToggleClass', (module) =>
  registerHostDirective(module, 'spinnerToggleClass', inject([() => createClassView])),
);
