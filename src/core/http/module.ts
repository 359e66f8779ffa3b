import { defineModule } from '../../support/define-module';
import { supportModule } from '../../support/module';
import { installChainHooks } from './install';

export const httpModule = defineModule('$$hsHttp', [supportModule], (module) =>
  module.config(['$httpProvider', installChainHooks]),
);
