/** A word with a scheme, a user, a host and path, or a query. Any of them may hold a password. */
const ADDRESS = /:\/\/|.@.|\w\.[a-z]{2,24}[/:]|\d\.\d{1,3}[/:]|\?\w{1,40}=/i;

export function withoutAddresses(text: string): string {
  return text.replace(/\S+/g, (word) => {
    if (!ADDRESS.test(word)) return word;
    // The quotes around it stay, so that TOML and JSON keep their shape.
    return `${/^["']/.exec(word)?.[0] ?? ""}[address]${/["'][,\]}]{0,3}$/.exec(word)?.[0] ?? ""}`;
  });
}
