/** The most that a form may send, files included. */
export const MAX_FORM_MIB = 2;

export function tooLargeToSend(limitMiB: number): string {
  return `That is too large to send: the limit is ${limitMiB} MiB.`;
}
