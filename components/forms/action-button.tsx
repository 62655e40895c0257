import type { ComponentProps, ReactNode } from "react";
import { Form } from "./form";

interface Props extends Pick<ComponentProps<typeof Form>, "action" | "hidden"> {
  tone?: "quiet" | "danger" | "";
  children: ReactNode;
}

/** A form that is only a button. */
export function ActionButton({ tone = "quiet", children, ...form }: Props): ReactNode {
  return (
    <Form {...form} className="row">
      <button className={`button small ${tone}`}>{children}</button>
    </Form>
  );
}
