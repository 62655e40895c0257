import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import { isNestedTooDeeply } from "@/lib/platform/markdown-limits";

const INLINE = ["em", "strong", "code"];
const BLOCKS = ["p", "a", "pre", "ul", "ol", "li", "blockquote", "br"];

function webLinksOnly(url: string): string | null {
  return /^(https?:\/\/|\/(?![/\\]))/i.test(url) ? url : null;
}

/** HTML in it stays text, and images are left out: a page loads nothing from elsewhere. */
export function Markdown({ text }: { text: string }): ReactNode {
  if (isNestedTooDeeply(text)) {
    return (
      <p dir="auto" className="prose whitespace-pre-line">
        {text}
      </p>
    );
  }
  const headings = ["h1", "h2", "h3", "h4", "h5", "h6"];
  const asStrongParagraph = ({ children }: { children?: ReactNode }): ReactNode => (
    <p className="font-semibold">{children}</p>
  );
  return (
    <div dir="auto" className="prose">
      <ReactMarkdown
        allowedElements={[...INLINE, ...BLOCKS, ...headings]}
        components={Object.fromEntries(headings.map((heading) => [heading, asStrongParagraph]))}
        unwrapDisallowed
        urlTransform={webLinksOnly}
      >
        {text}
      </ReactMarkdown>
    </div>
  );
}

/** The same, run together within a line. */
export function MarkdownLine({ text, withLinks }: { text: string; withLinks?: boolean }): ReactNode {
  // Most lines have no markup, and a list page has many.
  if (!/[`*_[#>\\]/.test(text) || isNestedTooDeeply(text)) return text;
  return (
    <ReactMarkdown
      allowedElements={withLinks ? [...INLINE, "a"] : INLINE}
      unwrapDisallowed
      urlTransform={webLinksOnly}
    >
      {text}
    </ReactMarkdown>
  );
}
