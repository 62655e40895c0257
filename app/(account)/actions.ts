"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { signIn, signOut } from "@/app/_lib/auth";
import { submit, submitAsVisitor } from "@/app/_lib/forms";
import { goTo } from "@/app/_lib/notice";
import { currentMember } from "@/app/_lib/request";
import type { FormAction } from "@/components/forms/state";
import { createFirstAdmin } from "@/lib/people/accounts/first-admin";
import { unlinkGitHub } from "@/lib/people/accounts/github-link";
import { setDisplayName } from "@/lib/people/accounts/profile";
import { requestSignIn } from "@/lib/people/accounts/sign-in";
import { localPath } from "@/lib/platform/local-path";

const LINK_SENT = "If that address has an account, a sign-in link is on its way. It works once, for an hour.";

export const askForLink: FormAction = async (_, data) => submitAsVisitor(requestSignIn, data, LINK_SENT);

export const setUp: FormAction = async (_, data) =>
  submitAsVisitor(
    ({ now }, values) => createFirstAdmin(values, now),
    data,
    (path) => redirect(path),
  );

export const rename: FormAction = async (_, data) => {
  const member = await currentMember();
  return submit(setDisplayName, data, () =>
    member?.name
      ? "Saved your name."
      : goTo(member?.role === "admin" ? "/admin" : "/review", "Saved your name. Welcome."),
  );
};

export const unlink: FormAction = async (_, data) => {
  const session = (await cookies()).getAll().find(({ name }) => name.endsWith("authjs.session-token"))?.value;
  const done = "Removed the link, and signed you out everywhere else.";
  return submit((caller, values) => unlinkGitHub(caller, { ...values, session }), data, done);
};

export async function signInWithGitHub(data: FormData): Promise<void> {
  await signIn("github", { redirectTo: localPath(data.get("next"), "/review") });
}

export async function leave(): Promise<void> {
  await signOut({ redirectTo: "/" });
}
