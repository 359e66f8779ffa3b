import { logModule } from './devtools/log/module';
import { latencyModule } from './devtools/simulator/module';
import { indicatorsModule, wireAuto } from './indicators/module';
import { followModule } from './service/follow/module';
import { spinnerModule } from './service/module';
import { defineModule } from './support/define-module';

const httpSpinner = defineModule('httpSpinner', [
  spinnerModule,
  followModule,
  indicatorsModule,
  latencyModule,
  logModule,
]);

defineModule('httpSpinner.auto', [httpSpinner], wireAuto);
