// A private service, named apart from the wiring so that the panel can inject it.
export const LOG_SETTINGS = '$$hsLogSettings';
