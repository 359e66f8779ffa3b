// Private services. They are named apart from the wiring, so that another file can inject them
// without bringing their code.
export const SETTINGS = '$$hsSettings';
export const SPINNER_INTERCEPTOR = '$$hsSpinnerInterceptor';
