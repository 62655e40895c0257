import { db } from "@/db/connection";
import { manuals } from "@/db/schema";
import { storeManual } from "@/lib/index/manuals/store";
import { readHtml } from "@/lib/reading/text/html";
import { toBody } from "@/lib/reading/text/passage";
import { NOW } from "./factories";

/** Stores pages of plain HTML, by path. A heading such as `setting: DEBUG` documents that name. */
export async function makeManual(name: string, release: string | null, pages: Record<string, string>) {
  const url =
    name === "django" ? `https://docs.djangoproject.com/en/${release}/` : `https://${name}.example/`;
  const [manual] = await db().insert(manuals).values({ package: name, release, url }).returning();
  const read = Object.entries(pages).map(([path, html]) => {
    const { sections } = toBody(readHtml(html), null);
    const names = sections.flatMap((one, section) => {
      const [, role, name] = /^([\w-]+): (.+)/.exec(one.heading) ?? [];
      if (name) one.heading = name.split(".").at(-1)!;
      return name ? { name, role, anchor: one.anchor!, section } : [];
    });
    return { path, title: sections[0].heading, sections, names };
  });
  await storeManual(manual.id, read, NOW);
  return manual;
}
