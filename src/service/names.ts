// Private services. They are named apart from the wiring, so that another file can inject them
// without bringing their code.
export const SETTINGS = '$$hsSettings';
export const OPTIONS_CHANGED = '$$hsOptionsChanged';
export const HTTP_CALLS = '$$hsHttpCalls';
export const SPINNER_INTERCEPTOR = '$$hsSpinnerInterceptor';
