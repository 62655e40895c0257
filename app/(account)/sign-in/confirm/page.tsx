import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery } from "@/app/_lib/request";
import { ONCE } from "@/components/forms/state";
import { PageTitle } from "@/components/layout/page";
import { randomToken } from "@/lib/people/accounts/secret";
import { memberForToken } from "@/lib/people/accounts/sign-in";

export const metadata = privatePage("Sign in");

export default async function Confirm(): Promise<ReactNode> {
  const { token = "", next } = await currentQuery();
  const { email, role } =
    (await memberForToken(token, new Date())) ?? redirect("/sign-in?error=Verification");
  const query = new URLSearchParams({
    token,
    email,
    [ONCE]: randomToken(),
    callbackUrl: next ?? (role === "admin" ? "/admin" : "/review"),
  });
  return (
    <>
      <PageTitle title="Sign in">Continue as {email}.</PageTitle>
      <form method="post" action={`/api/auth/callback/email?${query}`}>
        <button className="button">Sign in</button>
      </form>
    </>
  );
}
