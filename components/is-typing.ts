/** Whether a key press belongs to a field or to the browser, and so is not ours to take as a shortcut. */
export function isTyping({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const inField =
    target instanceof Element && target.matches("textarea, select, input:not([type=radio], [type=checkbox])");
  return inField || ctrlKey || metaKey || altKey;
}
