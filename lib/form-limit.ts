/** The most that a form may send, files included. */
export const MAX_FORM_MIB = 2;
