import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery } from "@/app/_lib/request";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { settings } from "@/lib/platform/settings";
import { askForLink, signInWithGitHub } from "../actions";

export const metadata = privatePage("Sign in");

const ERRORS = new Map([
  ["Verification", "That link has been used, or has expired. Ask for a new one."],
  [
    "AccessDenied",
    "There is no invitation for that account. With GitHub, the invited address must be one of your verified emails.",
  ],
  [
    "GitHubEmails",
    "GitHub did not give Cairn your email addresses, so it cannot look for your invitation. Use an email link. If this goes on, the site’s GitHub app may lack permission to read them.",
  ],
  ["OAuthAccountNotLinked", "That GitHub account is someone else's here. Sign out first, then try it again."],
]);

export default async function SignIn(): Promise<ReactNode> {
  const { error, next } = await currentQuery();
  const { AUTH_GITHUB_ID, SMTP_URL } = settings();
  return (
    <>
      <PageTitle title="Sign in">
        For reviewers and admins, by invitation. Reading Cairn needs no account.
      </PageTitle>
      {error && (
        <p role="alert" className="note trouble">
          {ERRORS.get(error) ??
            `Signing in did not work${AUTH_GITHUB_ID ? ", or GitHub did not answer" : ""}. Please try again.`}
        </p>
      )}
      <Form action={askForLink} hidden={{ next }}>
        <TextField name="email" type="email" label="Email" autoComplete="email" required />
        <button className="button">Email me a link</button>
      </Form>
      {AUTH_GITHUB_ID && (
        <form action={signInWithGitHub} className="border-t border-line pt-5">
          <button name="next" value={next} className="button quiet">
            Sign in with GitHub
          </button>
        </form>
      )}
      {!SMTP_URL && (
        <p className="fine">
          This site sends no mail yet. An admin can pass on your link from the outbox, or print one with{" "}
          <code>cairn user link</code>.
        </p>
      )}
    </>
  );
}
