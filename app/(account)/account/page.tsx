import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentMember } from "@/app/_lib/request";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { leave, rename } from "../actions";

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
      <form action={leave} className="border-t border-line pt-5">
        <button className="button quiet">Sign out</button>
      </form>
    </>
  );
}
