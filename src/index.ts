import type { HttpProvider } from './http/install';
import { indicatorsModule } from './indicators/module';
import { addPageBar } from './indicators/page-bar';
import { latencyModule } from './latency/module';
import { logModule } from './log/module';
import { spinnerModule } from './spinner/module';
import { defineModule } from './support/modules';

const httpSpinner = defineModule('httpSpinner', [
  spinnerModule,
  indicatorsModule,
  latencyModule,
  logModule,
]);

function registerInterceptor({ interceptors }: HttpProvider): void {
  interceptors.push('httpSpinnerInterceptor');
}

defineModule('httpSpinner.auto', [httpSpinner], (module) =>
  module.config(['$httpProvider', registerInterceptor]).run(['$compile', '$rootScope', addPageBar]),
);

export default httpSpinner;
