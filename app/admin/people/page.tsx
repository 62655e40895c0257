import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load } from "@/app/_lib/request";
import { Row } from "@/components/admin/row";
import { ActionButton } from "@/components/forms/action-button";
import { Select, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { listPeople } from "@/lib/people/accounts/people";
import { changeRole, dismiss, invite } from "../actions";

export const metadata = privatePage("People");

export default async function People(): Promise<ReactNode> {
  const people = await load(listPeople);
  const form = (
    <Panel title="Invite someone">
      <Form action={invite} hidden={{ invite: 1 }}>
        <TextField name="email" type="email" label="Email" required />
        <Select name="role" label="Role" options={Object.entries({ reviewer: "Reviewer", admin: "Admin" })} />
        <button className="button">Send invitation</button>
      </Form>
    </Panel>
  );
  return (
    <Split side={form}>
      <PageTitle title="People">
        Removing someone signs them out at once. Their published reviews stay.
      </PageTitle>
      <ul className="rows">
        {people.map(({ id, name, email, role }) => {
          const otherRole = role === "admin" ? "reviewer" : "admin";
          const actions = (
            <>
              <ActionButton action={changeRole} hidden={{ email, role: otherRole }}>
                Make {otherRole}
              </ActionButton>
              <ActionButton
                action={dismiss}
                hidden={{ email }}
                tone="danger"
                confirm={`Remove ${name ?? email}? They are signed out, and their scheduled reviews become drafts.`}
              >
                Remove
              </ActionButton>
            </>
          );
          return (
            <Row key={id} actions={actions}>
              <strong>{name ?? "Not signed in yet"}</strong> <span className="badge capitalize">{role}</span>
              <p className="fine">{email}</p>
            </Row>
          );
        })}
      </ul>
    </Split>
  );
}
