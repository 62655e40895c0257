import { refresh } from "next/cache";
import { after } from "next/server";
import { ASK, ONCE, valuesOf, type FormState, type FormValues } from "@/components/forms/state";
import { deliverMail } from "@/lib/people/mail/deliver";
import type { Caller } from "@/lib/people/permissions";
import type { Visitor } from "@/lib/people/rate-limit";
import { log } from "@/lib/platform/log";
import type { Failure, Result } from "@/lib/platform/result";
import { noteOnRequest } from "@/lib/platform/serving";
import { settings } from "@/lib/platform/settings";
import { clearNotice, leaveNotice } from "./notice";
import { once } from "./once";
import { currentAddress, currentCaller, currentVisitor } from "./request";

type Service<Who, Output> = (who: Who, values: FormValues) => Promise<Result<Output>>;

/** What to say of a success. It may lead to another page instead, with `goTo`. */
type Done<Output> = string | ((output: Output, values: FormValues) => string | Promise<string>);

/** Hands a form to a privileged service, as whoever sent it, and leaves a notice of what it did. */
export async function submit<Output>(
  service: Service<Caller, Output>,
  data: FormData,
  done: Done<Output> = "Done.",
): Promise<FormState> {
  const caller = await currentCaller();
  const state = await respond(data, caller.actor?.id, (values) => service(caller, values), done);
  if (!state?.ok) {
    // Changing a cookie draws the page again, which would send someone who is signed out away from their work.
    if (caller.actor) await clearNotice();
    return state;
  }
  await leaveNotice((await currentAddress()).pathname, state.message);
  return { ok: true, message: "" };
}

/** The same for a form that anyone may send. What it did is said in the form. */
export function submitAsVisitor<Output>(
  service: Service<Visitor, Output>,
  data: FormData,
  done: Done<Output>,
): Promise<FormState> {
  const visitor = currentVisitor();
  return respond(data, visitor.client, (values) => service(visitor, values), done);
}

async function respond<Output>(
  data: FormData,
  sender: unknown,
  act: (values: FormValues) => Promise<Result<Output>>,
  done: Done<Output>,
): Promise<FormState> {
  const values = valuesOf(data);
  // A `ConfirmButton` is asking, or has been told no.
  if (values[ASK]) return { ok: false, message: "", values };
  const result = await (values[ONCE]
    ? once(
        [sender, values],
        () => act(values),
        ({ ok }) => ok,
      )
    : act(values));
  if (!result.ok) return refusal(result, values);
  noteOnRequest({ hasWritten: true });
  after(followUp);
  refresh();
  return { ok: true, message: typeof done === "string" ? done : await done(result.value, values) };
}

function refusal({ code, message, fields, resend }: Failure, values: FormValues): FormState {
  const isOfSeveral = code === "invalid" && Object.keys(fields ?? {}).length > 1;
  const summary = isOfSeveral ? "That was not sent. Please check the marked fields." : message;
  return { ok: false, code, message: summary, errors: fields, values: { ...values, ...resend } };
}

/** The scheduler would get round to what a form has set off, but need not be waited for. */
async function followUp(): Promise<void> {
  await deliverMail(new Date()).catch((error) => log.error("mail.failed", error));
  if (settings().scheduler !== "inngest") return;
  const { startWaitingWork } = await import("@/inngest/sweep");
  await startWaitingWork(new Date()).catch((error) => log.error("inngest.send_failed", error));
}
