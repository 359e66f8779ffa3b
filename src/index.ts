import { buttonModule } from './button/module';
import { followModule } from './follow/module';
import { indicatorsModule, wireAuto } from './indicators/module';
import { latencyModule } from './latency/module';
import { logModule } from './log/module';
import { spinnerModule } from './spinner/module';
import { defineModule } from './support/modules';

const httpSpinner = defineModule('httpSpinner', [
  spinnerModule,
  followModule,
  indicatorsModule,
  buttonModule,
  latencyModule,
  logModule,
]);

defineModule('httpSpinner.auto', [httpSpinner], wireAuto);

export default httpSpinner;
