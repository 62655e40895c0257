// How to use this site from a terminal or an editor, for its page and for /llms.txt.
import { siteLink } from "@/lib/platform/settings";
import { TOOLS } from "./tools";

export interface Recipe {
  title: string;
  /** The file that `text` goes into, unless it is a command. */
  file?: string;
  text: string;
}

export function terminalRecipes(): Recipe[] {
  const api = siteLink("/api/v1");
  const curl = "curl -H 'Accept: text/plain'";
  return [
    {
      title: "Search",
      text: `${curl} -G ${api}/content --data-urlencode 'q=why are my tests slow' -d using=5.2`,
    },
    {
      title: "Check a Python file or a template",
      text: `${curl} --data-binary @urls.py '${api}/check-code?using=5.2'`,
    },
    { title: "Plan an upgrade", text: `${curl} '${api}/upgrade?from=4.2&to=5.2'` },
    {
      title: "Check a project",
      text: `curl -H 'Accept: text/markdown' --data-binary @uv.lock ${api}/project`,
    },
  ];
}

export function editorRecipes(): Recipe[] {
  const url = siteLink("/mcp");
  const json = (section: string, server: object): string =>
    JSON.stringify({ [section]: { "django-cairn": server } }, null, 2);
  return [
    { title: "Claude Code", text: `claude mcp add --transport http django-cairn ${url}` },
    { title: "Codex", text: `codex mcp add django-cairn --url ${url}` },
    { title: "VS Code", file: ".vscode/mcp.json", text: json("servers", { type: "http", url }) },
    { title: "Cursor", file: ".cursor/mcp.json", text: json("mcpServers", { url }) },
    { title: "Zed", file: "settings.json", text: json("context_servers", { url }) },
    {
      title: "PyCharm",
      file: "Settings › Tools › AI Assistant › Model Context Protocol",
      text: json("mcpServers", { url }),
    },
  ];
}

/** In the form that llmstxt.org gives: a title, a summary, text without headings, and then lists of links. */
export function llmsText(): string {
  const recipes = (list: Recipe[]): string[] =>
    list.map(({ title, file, text }) => `${title}${file ? `, in ${file}` : ""}:\n\n\`\`\`\n${text}\n\`\`\``);
  const link = (title: string, path: string, note: string): string =>
    `- [${title}](${siteLink(path)}): ${note}`;
  const parts = [
    "# Django Cairn",
    "> An index of Django's documentation and of its community's posts and talks. It knows which APIs each release removed or added, and what reviewers recommend. Everything is read-only and needs no key. Code and files are not stored.",
    `The Model Context Protocol is at ${siteLink("/mcp")}, over Streamable HTTP. Its tools:`,
    TOOLS.map(({ name, description }) => `- \`${name}\`: ${description}`).join("\n"),
    ...recipes(editorRecipes()),
    "From a terminal, as below. Without the `Accept` header the answers are JSON. Titles and snippets are quoted from their sources.",
    ...recipes(terminalRecipes()),
    "## Reference",
    [
      link("OpenAPI document", "/api/v1/openapi.json", "every endpoint, filter and field"),
      link("Packages", "/api/v1/packages", "those that Cairn knows, and which are retired"),
      link("Terminals and editors", "/tools", "these instructions as a page"),
    ].join("\n"),
  ];
  return `${parts.join("\n\n")}\n`;
}
