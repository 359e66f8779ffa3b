/** The module's name, to list among an app's dependencies. */
declare const cgBusy: 'cgBusy';

export = cgBusy;
