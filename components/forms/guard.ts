import { unstable_rethrow } from "next/navigation";
import { MAX_FORM_MIB, tooLargeToSend } from "@/lib/platform/form-limit";
import { valuesOf, type FormAction, type FormState } from "./state";

const TOO_LARGE = tooLargeToSend(MAX_FORM_MIB);
const NOT_ANSWERED =
  "The site did not answer as it should. Nothing you typed is lost, so try again in a moment.";

/** For the browser, where an action that throws would take the page and what was typed with it. */
export function guarded(action: FormAction): FormAction {
  return async (_, data) => {
    const oversized = refusalOfSize(data);
    if (oversized) return oversized;
    try {
      // The last state may hold what was too large to send.
      return await action(null, data);
    } catch (error) {
      unstable_rethrow(error);
      return { ok: false, message: NOT_ANSWERED, values: valuesOf(data) };
    }
  };
}

function refusalOfSize(data: FormData): FormState {
  if (new Blob([...data.values()]).size <= MAX_FORM_MIB * 2 ** 20) return null;
  const sizes = [...data].map(([name, value]) => ({ name, size: new Blob([value]).size }));
  const largest = sizes.reduce((one, other) => (other.size > one.size ? other : one));
  return { ok: false, message: TOO_LARGE, errors: { [largest.name]: TOO_LARGE }, values: valuesOf(data) };
}
