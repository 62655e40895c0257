import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentCaller, currentMember } from "@/app/_lib/request";
import { ActionButton } from "@/components/forms/action-button";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { listGitHubLinks } from "@/lib/people/accounts/github-link";
import { settings } from "@/lib/platform/settings";
import { leave, rename, unlink } from "../actions";

export const metadata = privatePage("Your account");

export default async function Account(): Promise<ReactNode> {
  const { name, email, role } = (await currentMember()) ?? redirect("/sign-in");
  return (
    <>
      <PageTitle title={name ? "Your account" : "Welcome. What shall we call you?"}>
        Signed in as {email}, {role === "admin" ? "an admin" : "a reviewer"}.
      </PageTitle>
      <Form action={rename}>
        <TextField
          name="name"
          label="Display name"
          value={name}
          autoComplete="name"
          required
          hint="Readers see it beside your reviews and trails."
        />
        <button className="button">Save</button>
      </Form>
      <GitHubLinks />
      <form action={leave} className="border-t border-line pt-5">
        <button className="button quiet">Sign out</button>
      </form>
    </>
  );
}

async function GitHubLinks(): Promise<ReactNode> {
  const found = await listGitHubLinks(await currentCaller());
  const links = found.ok ? found.value : [];
  if (links.length === 0 && !settings().AUTH_GITHUB_ID) return null;
  return (
    <section className="space-y-3 border-t border-line pt-5">
      <h2>GitHub</h2>
      {links.length === 0 && <p>No GitHub account is linked.</p>}
      {links.map(({ id, login }) => (
        <div key={id} className="row justify-between">
          <p>
            Linked to <strong>{login ?? `GitHub user number ${id}`}</strong>
          </p>
          <ActionButton action={unlink} hidden={{ id }} tone="danger">
            Remove the link
          </ActionButton>
        </div>
      ))}
      <p className="fine">
        A GitHub account opens this one only while your address is among its verified emails, and is linked
        when it does. Removing a link also signs you out everywhere else.
      </p>
    </section>
  );
}
