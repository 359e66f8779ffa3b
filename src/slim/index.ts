// dist/http-spinner.slim.js: the interceptor, the services, the spinner and the bar.
import { defineMainModules } from '../main-module';
import { warningsModule } from './warnings';

defineMainModules([warningsModule]);
