// What a browser with JavaScript adds to a form. The server holds the same lines without it: see app/_lib/forms.ts.
import { unstable_rethrow } from "next/navigation";
import { MAX_FORM_MIB, tooLargeToSend } from "@/lib/platform/form-limit";
import { newSending, ONCE, valuesOf, type FormAction, type FormState } from "./state";

const TOO_LARGE = tooLargeToSend(MAX_FORM_MIB);
const NOT_ANSWERED =
  "The site did not answer as it should. Nothing you typed is lost, so try again in a moment.";
const DOUBLE_CLICK_MS = 700;

/** Kept when no answer comes, since the server may have acted all the same. */
let sending = newSending();

/** An action that throws would take the page with it, and what was typed. */
export function guarded(action: FormAction, onDone: () => void): FormAction {
  return async (_, data) => {
    const oversized = refusalOfSize(data);
    if (oversized) return oversized;
    const sent = sending;
    sending = newSending();
    data.set(ONCE, sent);
    try {
      // The last state may hold what was too large to send.
      const state = await action(null, data);
      if (state?.ok) onDone();
      return state;
    } catch (error) {
      try {
        unstable_rethrow(error);
      } catch (redirect) {
        onDone();
        throw redirect;
      }
      sending = sent;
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

/** Covers the spot for a moment, since a double click's second half lands on whatever has moved there by then. */
export function ignoreSecondClick({ target, detail, clientX, clientY }: MouseEvent): void {
  // A button that was pressed from the keyboard has no `detail`.
  if (detail === 0 || !(target instanceof Element) || !target.closest("button")) return;
  const cover = document.body.appendChild(document.createElement("div"));
  cover.className = "fixed z-50 size-6 -translate-1/2 cursor-pointer";
  Object.assign(cover.style, { left: `${clientX}px`, top: `${clientY}px` });
  cover.addEventListener("mousedown", (event) => event.preventDefault());
  setTimeout(() => cover.remove(), DOUBLE_CLICK_MS);
}

/** Whether to go on, though leaving the page would drop what has been typed in another form. */
export function mayLeave(form: HTMLFormElement): boolean {
  const isOtherUnsaved = [...document.querySelectorAll("form[data-unsaved]")].some((other) => other !== form);
  return (
    !isOtherUnsaved || confirm("Something else that you changed on this page is not saved. Go on without it?")
  );
}

export function warnBeforeLeaving(): () => void {
  const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
  addEventListener("beforeunload", warn);
  return () => removeEventListener("beforeunload", warn);
}
