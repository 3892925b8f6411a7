/** The middleware of ours that checks a body and replaces it by the clean one. */
export const bodyCheckers = new WeakSet<object>();
