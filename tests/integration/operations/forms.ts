import { Parser } from "htmlparser2";

/** Sends the page's first server-action form, as a browser without JavaScript would. */
export async function submitForm(url: string, values: Record<string, string>): Promise<Response> {
  const forms: FormData[] = [];
  new Parser({
    onopentag(tag, { type, name = "", value = "" }) {
      if (tag === "form") forms.push(new FormData());
      if (tag === "input" && type === "hidden") forms.at(-1)?.set(name, value);
    },
  }).end(await (await fetch(url)).text());
  const body = forms.find((form) => [...form.keys()].some((name) => name.startsWith("$ACTION")));
  if (!body) throw new Error(`There is no form at ${url}`);
  for (const [name, value] of Object.entries(values)) body.set(name, value);
  return fetch(url, { method: "POST", body, headers: { origin: new URL(url).origin }, redirect: "manual" });
}
