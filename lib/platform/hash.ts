/** FNV-1a, of a text or a stretch of it. */
export function hashOf(text: string, start = 0, end = text.length): number {
  let value = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value;
}
