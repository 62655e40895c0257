import type { ReactNode } from "react";
import { currentCaller } from "@/app/_lib/request";
import { Day } from "@/components/dates";
import { previewSource } from "@/lib/intake/sources/preview";

export async function LivePreview({ id }: { id: number }): Promise<ReactNode> {
  const preview = await previewSource(await currentCaller(), { id });
  if (!preview.ok) return <p className="note trouble self-start text-base">No preview. {preview.message}</p>;
  const { extent, entries } = preview.value;
  return (
    <div className="min-w-0 text-base">
      <p className="eyebrow mb-1">What will come in</p>
      <p className="mb-2">{extent}</p>
      <ul className="space-y-1">
        {entries.map(({ url, title, published, onTopic }) => (
          <li key={url}>
            <a href={url}>{title}</a>{" "}
            <span className="fine">
              {published && <Day date={published} />} {!onTopic && "(off topic)"}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
