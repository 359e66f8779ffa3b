import { supportModule } from '../../support/module';
import { defineModule } from '../../support/modules';
import { guardHttp } from './install';

export const httpModule = defineModule('$$hsHttp', [supportModule], (module) =>
  module.config(['$httpProvider', guardHttp]),
);
