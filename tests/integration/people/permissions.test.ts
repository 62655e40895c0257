import { expect, test } from "vitest";
import type { PrivilegedService } from "@/lib/people/permissions";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, NOW } from "@/tests/support/factories";

useDatabase();

/** Who may call each privileged service. A new one fails this test until it is listed. */
const RULES = {
  reviewer: `addStep correctTags createTrail deleteReview deleteTrail editTrail findReview
    inspectContent listEditableReviews listEditableTrails listFiltered moveStep openTrail removeStep
    saveReview setDisplayName setOnTopic setWarningDismissed
    listGitHubLinks unlinkGitHub pasteLink readQueue setSkipped chooseForWeek`,
  admin: `addContent addPerson addSource addTopic approveSources closeReport createSignInLink
    declineSources deleteContact deleteSource editContent editSource fetchSourceNow hideContent
    importEvent importFeed importOpml inspectSource listAudit listLinkProblems listMissingSites
    listOpenReports listOutbox listPeople listSources listStoredContent mergeTopics previewSource
    recheckLink releaseHold removePerson reopenSource restoreContent retryUnsentMail savePackage saveRelease
    setSourceActive setSourcePaused settleLink decideRequest listOpenRequests
    decidePageRequest inspectAuthor listAuthors listPageRequests listSignatures mergeAuthors nameAuthor
    renameAuthor setAuthorHidden splitAuthor
    inspectArchive setArchiveRead editTopic deletePackage deleteRelease
    approveManual approveMostUsedManuals deleteManual importManual listManuals readManualAgain`,
};

/** What a server action may call without a role: the public forms, and what has no rights to check. */
const OPEN = `askAboutSource askForPageToGo createFirstAdmin reportProblem requestSignIn suggestSource
  counted describeTally fetchDueSources localPath log SECOND ok noteOnRequest writtenDay
  readProject queryOf withoutAddresses`;

const words = (list: string) => list.split(/\s+/);
const rules = Object.entries(RULES).flatMap(([role, names]) => words(names).map((name) => ({ name, role })));

const modules = import.meta.glob<object>("../../../lib/**/*.ts", { eager: true });
const services = Object.fromEntries(
  Object.values(modules).flatMap((module) =>
    Object.entries(module).filter(([, value]) => typeof value === "function" && "role" in value),
  ),
) as Record<string, PrivilegedService<unknown>>;

test("every privileged service has a rule", () => {
  expect(Object.keys(services).sort()).toEqual(rules.map(({ name }) => name).sort());
});

test("server actions call only services that have a rule, or that are known to be open", () => {
  const files = import.meta.glob<string>("../../../app/**/*.{ts,tsx}", {
    eager: true,
    query: "?raw",
    import: "default",
  });
  const imported = Object.values(files)
    .filter((source) => source.includes('"use server"'))
    .flatMap((source) => [...source.matchAll(/import \{([^}]*)\} from "@\/lib\//g)])
    .flatMap(([, names]) => names.replace(/\btype \w+/g, "").match(/\w+/g) ?? []);
  expect(imported).toContain("approveSources");
  expect(imported.filter((name) => !(name in services) && !words(OPEN).includes(name))).toEqual([]);
});

test("each service admits exactly the roles of its rule", async () => {
  const callers = {
    visitor: { actor: null, now: NOW },
    reviewer: await makeCaller("reviewer"),
    admin: await makeCaller("admin"),
  };
  for (const { name, role } of rules) {
    const admitted = [];
    for (const [who, caller] of Object.entries(callers)) {
      const result = await services[name](caller, {});
      if (result.ok || !["signed_out", "forbidden"].includes(result.code)) admitted.push(who);
    }
    expect(admitted, name).toEqual(role === "admin" ? ["admin"] : ["reviewer", "admin"]);
  }
});
