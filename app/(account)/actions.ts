"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { signIn, signOut } from "@/app/_lib/auth";
import { outcome, submit } from "@/app/_lib/forms";
import { currentCaller, currentMember, currentVisitor } from "@/app/_lib/request";
import { valuesOf, type FormAction } from "@/components/forms/state";
import { createFirstAdmin } from "@/lib/people/accounts/first-admin";
import { unlinkGitHub } from "@/lib/people/accounts/github-link";
import { setDisplayName } from "@/lib/people/accounts/profile";
import { requestSignIn } from "@/lib/people/accounts/sign-in";
import { localPath } from "@/lib/platform/local-path";

export const askForLink: FormAction = async (_, data) => {
  const values = valuesOf(data);
  const done = "If that address has an account, a sign-in link is on its way. It works once, for an hour.";
  return outcome(await requestSignIn(currentVisitor(), values), values, done);
};

export const setUp: FormAction = async (_, data) => {
  const values = valuesOf(data);
  return outcome(await createFirstAdmin(values, new Date()), values, (path) => redirect(path));
};

export const rename: FormAction = async (_, data) => {
  const member = await currentMember();
  return submit(setDisplayName, data, () =>
    member?.name ? "Saved." : redirect(member?.role === "admin" ? "/admin" : "/review"),
  );
};

export const unlink: FormAction = async (_, data) => {
  const values = valuesOf(data);
  const session = (await cookies()).getAll().find(({ name }) => name.endsWith("authjs.session-token"))?.value;
  return outcome(await unlinkGitHub(await currentCaller(), { ...values, session }), values, "");
};

export async function signInWithGitHub(data: FormData): Promise<void> {
  await signIn("github", { redirectTo: localPath(data.get("next"), "/review") });
}

export async function leave(): Promise<void> {
  await signOut({ redirectTo: "/" });
}
