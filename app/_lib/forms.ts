import { refresh } from "next/cache";
import { after } from "next/server";
import { valuesOf, type FormState, type FormValues } from "@/components/forms/state";
import { deliverMail } from "@/lib/people/mail/deliver";
import type { PrivilegedService } from "@/lib/people/permissions";
import { log } from "@/lib/platform/log";
import type { Failure, Result } from "@/lib/platform/result";
import { noteOnRequest } from "@/lib/platform/serving";
import { settings } from "@/lib/platform/settings";
import { currentCaller } from "./request";

/** What to say of a success. It may redirect instead. */
type Done<Output> = string | ((output: Output) => string | Promise<string>);

export function refusal({ code, message, fields }: Failure, values: FormValues): FormState {
  const summary =
    fields && Object.keys(fields).length > 1 ? "That was not sent. Please check the marked fields." : message;
  return { ok: false, code, message: summary, errors: fields, values };
}

/** The scheduler would get round to what a form has set off, but need not be waited for. */
async function followUp(): Promise<void> {
  await deliverMail(new Date()).catch((error) => log.error("mail.failed", error));
  if (settings().scheduler !== "inngest") return;
  const { startWaitingWork } = await import("@/inngest/sweep");
  await startWaitingWork(new Date()).catch((error) => log.error("inngest.send_failed", error));
}

/** Turns a service's result into what the form shows. */
export async function outcome<Output>(
  result: Result<Output>,
  values: FormValues,
  done: Done<Output>,
): Promise<FormState> {
  if (!result.ok) return refusal(result, values);
  noteOnRequest({ hasWritten: true });
  after(followUp);
  refresh();
  return { ok: true, message: typeof done === "string" ? done : await done(result.value) };
}

/** Hands a form to a privileged service, as whoever sent it. */
export async function submit<Output>(
  service: PrivilegedService<Output>,
  data: FormData,
  done: Done<Output> = "",
): Promise<FormState> {
  const values = valuesOf(data);
  return outcome(await service(await currentCaller(), values), values, done);
}
