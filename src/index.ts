import { logModule } from './devtools/log/module';
import { turnOffOldPanel } from './devtools/old-panel';
import { latencyModule } from './devtools/simulator/module';
import { indicatorsModule, wireAuto } from './indicators/module';
import { followModule } from './service/follow/module';
import { spinnerModule } from './service/module';
import { defineModule } from './support/define-module';

// The simulator comes first, which puts it nearest the real backend, beneath `spinnerProgress`.
const httpSpinner = defineModule(
  'httpSpinner',
  [latencyModule, spinnerModule, followModule, indicatorsModule, logModule],
  (module) => module.config([turnOffOldPanel]),
);

defineModule('httpSpinner.auto', [httpSpinner], wireAuto);
