/** The module's name, to list among an app's dependencies while developing. */
declare const panel: 'httpSpinner.panel';

export = panel;
