import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery } from "@/app/_lib/request";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { opensSetup } from "@/lib/people/accounts/first-admin";
import { setUp } from "../actions";

export const metadata = privatePage("Create the first admin");

export default async function Setup(): Promise<ReactNode> {
  const { token = "" } = await currentQuery();
  if (!(await opensSetup(token, new Date()))) {
    return (
      <PageTitle title="This link no longer works">
        <p>
          If there is an admin by now, <a href="/sign-in">sign in</a>. If not, Cairn prints a new link each
          time it starts.
        </p>
      </PageTitle>
    );
  }
  return (
    <>
      <PageTitle title="Create the first admin">Admins approve sources and invite reviewers.</PageTitle>
      <Form action={setUp} hidden={{ token }}>
        <TextField
          name="email"
          type="email"
          label="Email"
          autoComplete="email"
          required
          hint="For sign-in links and notices. It is never public."
        />
        <TextField
          name="name"
          label="Display name"
          autoComplete="name"
          required
          hint="Shown beside your reviews."
        />
        <button className="button">Create account</button>
      </Form>
    </>
  );
}
