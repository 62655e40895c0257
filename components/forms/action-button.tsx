import type { ComponentProps, ReactNode } from "react";
import { ConfirmButton } from "./confirm-button";
import { Form } from "./form";

interface Props extends Pick<ComponentProps<typeof Form>, "action" | "hidden"> {
  tone?: "quiet" | "danger" | "";
  /** For what cannot be undone: the question to ask first. */
  confirm?: string;
  children: ReactNode;
}

/** A form that is only a button. */
export function ActionButton({ tone = "quiet", confirm, children, ...form }: Props): ReactNode {
  const className = `button small ${tone}`;
  return (
    <Form {...form} className="row">
      {confirm ? (
        <ConfirmButton question={confirm} className={className}>
          {children}
        </ConfirmButton>
      ) : (
        <button className={className}>{children}</button>
      )}
    </Form>
  );
}
