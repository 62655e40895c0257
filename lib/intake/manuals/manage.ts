import { and, eq, isNotNull, isNull } from "drizzle-orm";
import { z } from "zod";
import { db, type Transaction } from "@/db/connection";
import { manualCrawls, manuals, type Manual } from "@/db/schema";
import { MOST_USED_PACKAGES } from "@/lib/analysis/facts/most-used-packages";
import { normalisePackageName, PACKAGE_NAME } from "@/lib/reading/package-name";
import { removeManual, storeManual } from "@/lib/index/manuals/store";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { recordAudit, type Subject } from "@/lib/people/audit-log";
import { privileged, type Permitted } from "@/lib/people/permissions";
import { fail, failField, ok } from "@/lib/platform/result";
import { readManualFiles, type WantedManual } from "@/lib/reading/manuals/read-files";
import { field } from "@/lib/reading/typed-input";
import type { ListedFile } from "@/lib/reading/zip";
import { djangoManualUrl, MANUAL_REMOVED } from "./django";
import { isZipAddress } from "./due";
import { folderOf } from "./queue";
import { titleOfManual } from "./record";

const NEEDS_BASE =
  "Give the address at which these pages are online (--base), since Cairn links to them there.";
const NO_SUCH_MANUAL = fail("not_found", "There is no such manual.");
const FRESH = { automatic: false, etag: null, lastModified: null, failures: 0, lastError: null };

export const whichManual = z.object({
  package: field
    .line(100)
    .refine((name) => PACKAGE_NAME.test(name), "Enter the package's name on PyPI, such as django-allauth.")
    .transform(normalisePackageName),
  release: field
    .optional(
      field
        .line(20)
        .refine(
          (text) => /^v?\d{1,4}(?:\.\d{1,3}){1,2}$/.test(text),
          "Enter the release as X.Y, such as 5.2.",
        ),
    )
    .transform((text) => /\d+\.\d+/.exec(text ?? "")?.[0] ?? null),
});
const manualInput = whichManual.extend({ base: field.optional(field.address) });

const aboutManual = (manual: WantedManual): Subject => ({
  subject: titleOfManual(manual),
  path: "/admin/manuals",
});

/** What the links of a zip's or a folder's pages are relative to. */
function baseOf(base: string | undefined, { package: name, release }: WantedManual): string | undefined {
  return base ? folderOf(base) : name === "django" && release ? djangoManualUrl(release) : undefined;
}

/** The address that stored sections are under is changed only with them, by `storeManual`. */
async function save(
  tx: Transaction,
  values: typeof manuals.$inferInsert,
  change: Partial<Manual>,
): Promise<Manual> {
  const [manual] = await tx
    .insert(manuals)
    .values({ ...values, ...change })
    .onConflictDoUpdate({ target: [manuals.package, manuals.release], set: change })
    .returning();
  if (!manual) throw new Error("Postgres returned no row for an insert.");
  await tx.delete(manualCrawls).where(eq(manualCrawls.manualId, manual.id));
  return manual;
}

/** Stores a built manual at once, in place of any of that package and release. */
export const importManual = privileged(
  "admin",
  manualInput.extend({ files: z.custom<ListedFile[]>(Array.isArray) }),
  async ({ files, base, ...wanted }, caller) => {
    if (!base && wanted.package !== "django") return failField("base", NEEDS_BASE);
    const read = await readManualFiles(files, wanted);
    if (!read.ok) return read;
    const { release, pages } = read.value;
    const url = baseOf(base, { ...wanted, release }) ?? "";
    const manual = await db().transaction(async (tx) => {
      const saved = await save(tx, { ...wanted, release, url }, { ...FRESH, readFrom: null, nextRead: null });
      await recordAudit(tx, caller, "manual.import", aboutManual(saved), url);
      return saved;
    });
    await storeManual(manual.id, pages, caller.now, url);
    return ok(manual);
  },
);

async function approve(
  tx: Transaction,
  caller: Permitted,
  wanted: WantedManual,
  readFrom: string,
  url: string,
): Promise<Manual> {
  const sameRelease = wanted.release ? eq(manuals.release, wanted.release) : isNull(manuals.release);
  const [known] = await tx
    .select()
    .from(manuals)
    .where(and(eq(manuals.package, wanted.package), sameRelease));
  if (known?.readFrom === readFrom && !known.lastError && (known.url === url || !isZipAddress(readFrom)))
    return known;
  const change = {
    ...FRESH,
    readFrom,
    nextRead: caller.now,
    ...((isZipAddress(readFrom) || !known?.readAt) && { url }),
  };
  await recordAudit(tx, caller, "manual.approve", aboutManual(wanted), readFrom);
  return save(tx, { ...wanted, url }, change);
}

/** Approves the address of a manual's site or zip. The manuals job reads it, and nothing outside it. */
export const approveManual = privileged(
  "admin",
  manualInput.extend({ url: field.address }),
  async ({ url, base, ...given }, caller) => {
    const inAddress = /[/-](\d+\.\d+)(?:\/|-en\.zip|$)/.exec(new URL(url).pathname)?.[1] ?? null;
    const wanted = { ...given, release: given.release ?? (given.package === "django" ? inAddress : null) };
    if (wanted.package === "django" && !wanted.release)
      return failField("release", "Say which release of Django it is for (--release).");
    const isZip = isZipAddress(url);
    if (base && !isZip)
      return failField("base", "A site's pages are linked where they are read, so it takes no --base.");
    const folder = isZip ? baseOf(base, wanted) : folderOf(url);
    if (!folder) return failField("url", NEEDS_BASE);
    const readFrom = isZip || /\.html?$/i.test(new URL(url).pathname) ? url.replace(/#.*/, "") : folder;
    return ok(await db().transaction((tx) => approve(tx, caller, wanted, readFrom, folder)));
  },
);

/** Those of them that have no manual yet, each at the address on its package's row. */
export const approveMostUsedManuals = privileged("admin", z.object({}), (_, caller) =>
  db().transaction(async (tx) => {
    const { packages } = await readTaxonomy(tx);
    const known = await tx.select({ name: manuals.package }).from(manuals);
    const approved: Manual[] = [];
    for (const name of MOST_USED_PACKAGES.filter((used) => !known.some((manual) => manual.name === used))) {
      const docs = packages.get(name)?.docs;
      if (docs)
        approved.push(
          await approve(tx, caller, { package: name, release: null }, folderOf(docs), folderOf(docs)),
        );
    }
    return ok(approved);
  }),
);

export const readManualAgain = privileged("admin", z.object({ id: field.id }), async ({ id }, { now }) => {
  const { count } = await db()
    .update(manuals)
    .set({ nextRead: now })
    .where(and(eq(manuals.id, id), isNotNull(manuals.readFrom)));
  return count > 0 ? ok() : NO_SUCH_MANUAL;
});

/** One of Django's stays removed: `planDjangoManuals` looks for this in the audit log. */
export const deleteManual = privileged("admin", z.object({ id: field.id }), async ({ id }, caller) => {
  const [manual] = await db().select().from(manuals).where(eq(manuals.id, id));
  if (!manual) return NO_SUCH_MANUAL;
  await removeManual(id, (tx) => recordAudit(tx, caller, MANUAL_REMOVED, aboutManual(manual)));
  return ok(manual);
});
