/** The module's name, to list among an app's dependencies. */
declare const blockUI: 'blockUI';

export = blockUI;
