import { fail, ok, type Failure, type Result } from "@/lib/platform/result";
import { MAX_MANUAL_PAGES } from "../limits";
import { withinLimits, type ListedFile } from "../zip";
import { isGenerated } from "./generator";
import { INVENTORY_FILE, readInventory, type Inventory } from "./inventory";
import { isLeftOutPath } from "./left-out";
import { withNames } from "./names";
import { parsePage, readManualPage } from "./read-page";
import type { DraftPage, ManualPage } from "./types";

export interface WantedManual {
  package: string;
  release: string | null;
}

export interface BuiltManual {
  /** For Django, the one that its inventory gives. */
  release: string | null;
  pages: ManualPage[];
}

/** Only for resolving a page's links to its own scripts. */
const ANYWHERE = "https://manual.invalid/";

export function notAManual(what: string): Failure {
  return fail("not_a_manual", `That is no manual built by Sphinx or MkDocs: ${what}.`);
}

export function tooManyPages(): Failure {
  return fail(
    "too_large",
    `The manual has too many pages: the limit is ${MAX_MANUAL_PAGES.toLocaleString("en")}.`,
  );
}

/** Reads a built manual from the files of a zip or a folder. */
export async function readManualFiles(
  listed: ListedFile[],
  wanted: WantedManual,
): Promise<Result<BuiltManual>> {
  const isDjango = wanted.package === "django";
  const files = underRoot(listed).filter(({ name }) => !isLeftOutPath(name, isDjango));
  const html = files.filter(({ name }) => name.endsWith(".html")).sort((a, b) => (a.name < b.name ? -1 : 1));
  const inventoryFile = files.find(({ name }) => name === INVENTORY_FILE);
  if (html.length === 0) return notAManual("it has no HTML pages");
  if (html.length > MAX_MANUAL_PAGES) return tooManyPages();
  const fits = withinLimits([...html, ...(inventoryFile ? [inventoryFile] : [])]);
  if (!fits.ok) return fits;

  const packed = await inventoryFile?.read();
  const inventory = packed?.ok ? readInventory(packed.value) : packed;
  if (inventory?.ok === false) return inventory;
  const release = releaseOf(inventory?.value, wanted);
  if (!release.ok) return release;

  // Django's site serves `ref/settings.html` as `ref/settings/`.
  const pathOf = (name: string): string =>
    name.replace(/(?<=^|\/)index\.html$/, "").replace(/\.html$/, isDjango ? "/" : "$&");
  const pages: DraftPage[] = [];
  let isManual = inventory !== undefined || files.some(({ name }) => name === "search/search_index.json");
  for (const file of html) {
    const bytes = await file.read();
    if (!bytes.ok) return bytes;
    const path = pathOf(file.name).split("/").map(encodeURIComponent).join("/");
    const parsed = parsePage({ bytes: bytes.value, url: ANYWHERE + path });
    isManual ||= isGenerated(parsed);
    const page = readManualPage(parsed, path, isDjango);
    if (page) pages.push(page);
  }
  if (!isManual) return notAManual("none of its pages was made by either");
  if (pages.length === 0) return notAManual("none of its pages has any text");
  return ok({ release: release.value, pages: withNames(pages, inventory?.value, pathOf) });
}

/** People zip the folder as often as its contents. The root is the highest with an inventory or a front page. */
function underRoot(files: ListedFile[]): ListedFile[] {
  const [top] = files
    .map(({ name }) => /^((?:[^./][^/]*\/)*)(?:objects\.inv|index\.html)$/.exec(name)?.[1])
    .filter((folder) => folder !== undefined)
    .sort((a, b) => a.split("/").length - b.split("/").length);
  return files.flatMap((file) =>
    file.name.startsWith(top ?? "") ? { ...file, name: file.name.slice(top?.length) } : [],
  );
}

/** Checks that the manual is the one that it is said to be, as far as its inventory tells. */
export function releaseOf(inventory: Inventory | undefined, wanted: WantedManual): Result<string | null> {
  const wrong = (message: string): Failure => fail("wrong_manual", message);
  const isDjangos = inventory?.project === "Django";
  if (wanted.package !== "django")
    return isDjangos
      ? wrong(`That is Django's own manual, not that of ${wanted.package}.`)
      : ok(wanted.release);
  if (!inventory) return wrong(`That is not Django's manual: it has no ${INVENTORY_FILE}.`);
  if (!isDjangos) return wrong(`That is the manual of ${inventory.project}, not Django's.`);
  const release = /^\d+\.\d+/.exec(inventory.version)?.[0] ?? wanted.release;
  if (!release) return wrong("The manual does not say which release it is for. Name the release.");
  if (wanted.release && release !== wanted.release)
    return wrong(`That is the manual of Django ${release}, not of ${wanted.release}.`);
  return ok(release);
}
