import { z } from "zod";
import { guessPackage } from "@/lib/index/taxonomy/find-package";
import { findRelease } from "@/lib/index/taxonomy/find-release";
import type { Taxonomy } from "@/lib/index/taxonomy/read";
import { fail, ok, type Result } from "@/lib/platform/result";
import { LEVELS } from "@/lib/platform/vocabulary";
import { MAX_CHECKED_CHARS, MAX_DEPENDENCY_FILE_MIB } from "@/lib/reading/limits";
import { normalisePackageName } from "@/lib/reading/package-name";
import { parseFilters } from "@/lib/search/filters";
import { MAX_PASTED_LENGTH } from "@/lib/search/query/traceback";
import { inTurn } from "@/lib/search/turns";
import { briefCheck, checkAsText, codeCheckSchema } from "../brief/code";
import { briefProject, projectAsText, projectBriefSchema } from "../brief/project";
import { briefSearch, searchAsText, searchBriefSchema } from "../brief/search";
import { briefUpgrade, upgradeAsText, upgradeBriefSchema } from "../brief/upgrade";
import { checkCodeFor } from "../guide/check-code";
import { upgradeAsked } from "../guide/upgrade-asked";
import { reportOnFile } from "../project/report";
import { tool, type Tool } from "./tool";

const MOST_POSTS = 10;

const version = (meaning: string) => z.string().max(40).describe(`${meaning}, such as "5.2".`);

function paramsOf(given: Record<string, string | undefined>): URLSearchParams {
  return new URLSearchParams(
    Object.entries(given).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

/** With a name that Cairn lacks, every search would seem to have no answer. */
function packageCalled(name: string, taxonomy: Taxonomy): Result<string> {
  const manual = taxonomy.manuals.find((one) => one.package === normalisePackageName(name));
  const known = manual?.package ?? guessPackage(name, taxonomy)?.name;
  return known
    ? ok(known)
    : fail(
        "invalid",
        'The parameter "package" names none that Cairn knows. Leave it out, and put the name in "q".',
      );
}

export const TOOLS: Tool[] = [
  tool({
    name: "search",
    title: "Search Django's documentation and community",
    description:
      "Searches the manuals of Django and its packages by section, and the community's posts and talks. Gives links, snippets, reviewers' verdicts and warnings of outdated code, and says when nothing seems to answer.",
    input: z.object({
      q: z
        .string()
        .trim()
        .min(1)
        .max(MAX_PASTED_LENGTH)
        .describe("A question, some words, a name or an error."),
      using: version("The project's Django").optional(),
      level: z.enum(LEVELS).optional().describe("The reader's level."),
      package: z.string().optional().describe("Only about this package, by its name on PyPI."),
    }),
    output: searchBriefSchema,
    quotes: true,
    async read({ q, using, level, package: name }, view) {
      const release = using ? findRelease("using", using, view.taxonomy) : ok(undefined);
      if (!release.ok) return release;
      // Every post is about Django, and none is tagged with it.
      const about = name && !/^django$/i.test(name) ? packageCalled(name, view.taxonomy) : ok(undefined);
      if (!about.ok) return about;
      const filters = parseFilters(
        paramsOf({ q, using: release.value?.version, level, package: about.value }),
      );
      return filters.ok ? briefSearch({ ...filters.value, limit: MOST_POSTS }, view) : filters;
    },
    asText: searchAsText,
  }),
  tool({
    name: "check_code",
    title: "Check code against a Django version",
    description:
      "Finds the Django APIs in Python or template code that a version has removed, deprecates or does not have yet, each with its lines, its replacement and a link. It knows the widely used ones, not all. Use it on Django code that you have written. The code is not stored.",
    input: z.object({
      code: z
        .string()
        .max(MAX_CHECKED_CHARS)
        .regex(/^[^\0]*$/, "must be text")
        .regex(/\S/, "must not be empty")
        .describe("One file or a part of it, with its imports."),
      using: version("The project's Django"),
    }),
    output: codeCheckSchema,
    quotes: false,
    async read({ code, using }, view) {
      const check = await checkCodeFor(code, using, view);
      return check.ok ? ok(briefCheck(check.value)) : check;
    },
    asText: checkAsText,
  }),
  tool({
    name: "upgrade_plan",
    title: "Plan a Django upgrade",
    description:
      "What is removed, deprecated and changed between two Django releases, with replacements, release notes and the best reading.",
    input: z.object({ from: version("The release in use"), to: version("The release to reach") }),
    output: upgradeBriefSchema,
    quotes: true,
    async read(given, view) {
      const span = upgradeAsked(given, view);
      return span.ok ? inTurn(() => briefUpgrade(span.value.from, span.value.to, view)) : span;
    },
    asText: upgradeAsText,
  }),
  tool({
    name: "check_project",
    title: "Check a project's dependencies",
    description:
      "Reads a dependency file, and gives its security advisories, when its Django and Python lose support, its retired packages and what changes in the next upgrade. The file is not stored.",
    input: z.object({
      file: z
        .string()
        .describe(
          `The text of requirements.txt, pyproject.toml, uv.lock, poetry.lock, Pipfile or Pipfile.lock, up to ${MAX_DEPENDENCY_FILE_MIB} MiB. Not its path.`,
        ),
      to: version("The release to reach, if not the sensible next one").optional(),
      django: version("The project's Django, where the file does not say").optional(),
    }),
    output: projectBriefSchema,
    quotes: true,
    async read({ file, to, django }, view) {
      const report = await reportOnFile(Buffer.from(file), paramsOf({ to, django }), view);
      if (report.ok) return ok(briefProject(report.value, view));
      // The reader of files does not know the name of this argument.
      const isOfFile = report.code !== "busy" && !/"(to|django)"/.test(report.message);
      return isOfFile ? fail(report.code, `The parameter "file" cannot be used. ${report.message}`) : report;
    },
    asText: projectAsText,
  }),
];
