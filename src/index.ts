// dist/http-spinner.js: everything.
import { logModule } from './devtools/log/module';
import { latencyModule } from './devtools/simulator/module';
import { buttonModule } from './indicators/button/module';
import { overlayModule } from './indicators/overlay/module';
import { defineMainModules } from './main-module';
import { followModule } from './service/follow/module';

// The simulator comes first, which puts it nearest the real backend, beneath `spinnerProgress`.
defineMainModules([latencyModule, followModule, overlayModule, buttonModule, logModule]);
