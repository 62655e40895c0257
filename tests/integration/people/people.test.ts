import { expect, test } from "vitest";
import { removePerson } from "@/lib/curation/reviews/removed-reviewers";
import { createFirstAdmin, firstAdminLink } from "@/lib/people/accounts/first-admin";
import { addPerson, createSignInLink, listPeople } from "@/lib/people/accounts/people";
import { setDisplayName } from "@/lib/people/accounts/profile";
import { memberForToken, requestSignIn } from "@/lib/people/accounts/sign-in";
import { OPERATOR } from "@/lib/people/permissions";
import { DAY, HOUR, later } from "@/lib/platform/time";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, NOW, unwrap } from "@/tests/support/factories";
import { queuedMail } from "@/tests/support/reading";

useDatabase();

const operator = { actor: OPERATOR, now: NOW };
const tokenIn = (text: string | null) => /token=([\w-]+)/.exec(text ?? "")![1];

test("the first-admin link works once, for a day, and only while there is no admin", async () => {
  const [token, spare] = [tokenIn(await firstAdminLink(NOW)), tokenIn(await firstAdminLink(NOW))];
  const input = { token, email: "first@example.org", name: "First" };
  expect(await createFirstAdmin({ ...input, token: "guess" }, NOW)).toMatchObject({ code: "expired" });
  expect(await createFirstAdmin(input, later(NOW, DAY))).toMatchObject({ code: "expired" });
  expect(await memberForToken(token, NOW)).toBeUndefined();

  const signIn = unwrap(await createFirstAdmin(input, NOW));
  expect(await memberForToken(tokenIn(signIn), NOW)).toMatchObject({ role: "admin", name: "First" });
  expect(await createFirstAdmin({ ...input, token: spare }, NOW)).toMatchObject({ code: "expired" });
  expect(await firstAdminLink(NOW)).toBeNull();
});

test("only a member is sent a sign-in link, which expires, and the answer does not tell who is one", async () => {
  const { email } = await makeCaller("reviewer");
  const ask = (address: string) => requestSignIn({ client: "one", now: NOW }, { email: address });
  expect(await ask("stranger@example.org")).toEqual(await ask(` ${email.toUpperCase()}`));
  const mails = await queuedMail();
  expect(mails).toMatchObject([{ recipient: email }]);
  expect(await memberForToken(tokenIn(mails[0].body), NOW)).toMatchObject({ email });
  expect(await memberForToken(tokenIn(mails[0].body), later(NOW, HOUR))).toBeUndefined();
});

test("a removed person's links stay dead, even if they are invited again", async () => {
  const { email } = await makeCaller("reviewer");
  const link = unwrap(await createSignInLink(operator, { email }));
  unwrap(await removePerson(operator, { email }));
  unwrap(await addPerson(operator, { email, role: "reviewer" }));
  expect(await memberForToken(tokenIn(link), NOW)).toBeUndefined();
});

test("the last admin stays, even when two remove each other at once", async () => {
  const [one, two] = [await makeCaller("admin"), await makeCaller("admin")];
  await Promise.all([removePerson(one, two), removePerson(two, one)]);
  const people = unwrap(await listPeople(operator));
  expect(people).toMatchObject([{ role: "admin" }]);
  expect(await addPerson(operator, { email: people[0].email, role: "reviewer" })).toMatchObject({
    code: "last_admin",
  });
});

test("inviting a member again changes no role", async () => {
  const [{ email }] = [await makeCaller("admin"), await makeCaller("admin")];
  expect(await addPerson(operator, { email, role: "reviewer", invite: true })).toMatchObject({
    fields: { role: expect.stringContaining("admin already") },
  });
  unwrap(await addPerson(operator, { email, role: "admin", invite: true }));
  expect(unwrap(await listPeople(operator))).toMatchObject([{ role: "admin" }, { role: "admin" }]);
  expect(await queuedMail()).toHaveLength(1);
});

test("an email address cannot be a display name", async () => {
  const reviewer = await makeCaller("reviewer");
  expect(await setDisplayName(reviewer, { name: reviewer.email })).toMatchObject({
    fields: { name: expect.any(String) },
  });
});
