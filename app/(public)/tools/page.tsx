import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { PageTitle, Section } from "@/components/layout/page";
import { siteLink } from "@/lib/platform/settings";
import { editorRecipes, terminalRecipes, type Recipe } from "@/lib/publishing/mcp/usage";

export const dynamic = "force-dynamic";

export const metadata = publicPage({
  title: "In your terminal and editor",
  description:
    "Search Django’s documentation and check code against your version, from curl or a coding assistant.",
  path: "/tools",
});

export default function Tools(): ReactNode {
  return (
    <div className="max-w-3xl">
      <PageTitle title="In your terminal and editor">
        Cairn can tell you, or your coding assistant, what your Django has removed, what replaces it and what
        to read. It needs no key, and neither stores nor logs your code and files.
      </PageTitle>
      <Section title="From a terminal">
        <Recipes recipes={terminalRecipes()} />
        <p>
          Without the <code>Accept</code> header you get JSON, as the{" "}
          <a href="/api/v1/openapi.json">OpenAPI document</a> describes.
        </p>
      </Section>
      <Section title="From a coding assistant">
        <p>
          Add <code className="wrap-anywhere">{siteLink("/mcp")}</code> as an MCP server. Your assistant can
          then search, check code, plan an upgrade and check your dependencies. One without MCP can read{" "}
          <a href="/llms.txt">llms.txt</a>.
        </p>
        <Recipes recipes={editorRecipes()} />
      </Section>
    </div>
  );
}

function Recipes({ recipes }: { recipes: Recipe[] }): ReactNode {
  return (
    <dl className="my-4 space-y-4">
      {recipes.map(({ title, file, text }) => (
        <div key={title}>
          <dt className="mb-1">
            <strong>{title}</strong> {file && <span className="fine">{`in ${file}`}</span>}
          </dt>
          <dd>
            <pre className="rounded-md bg-wash p-3 text-sm wrap-anywhere whitespace-pre-wrap">{text}</pre>
          </dd>
        </div>
      ))}
    </dl>
  );
}
