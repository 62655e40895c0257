/** A word with a scheme, a user, a host and path, or a query. Any of them may hold a password. */
const ADDRESS = /\/\/|.@.|\w\.[a-z]{2,24}[/:]|\d\.\d{1,3}[/:]|:\d{2,5}\/|\?\w{1,40}=/i;
/** A password in an address may have spaces, or go on after a backslash, and so be several words. */
const CREDENTIALS = /:\/\/(?:\\\r?\n|[^\n"]){0,200}@/g;
/** An index's password may also be set apart from its address. */
const SECRET_SETTING = /(?<![a-z\d-])((?:password|secret|token)(?:_key)? {0,9}[:=](?!=) {0,9}).+/gi;

export function withoutAddresses(text: string): string {
  return text
    .replace(SECRET_SETTING, '$1"[hidden]"')
    .replace(CREDENTIALS, "://")
    .replace(/\S+/g, (word) => {
      if (!ADDRESS.test(word)) return word;
      // The quotes around it stay, so that TOML and JSON keep their shape.
      const opening = /^(?:[\w-]{1,40}=)?["']/.exec(word)?.[0] ?? "";
      return `${opening}[address]${/["'][,\]}]{0,3}$/.exec(word)?.[0] ?? ""}`;
    });
}
