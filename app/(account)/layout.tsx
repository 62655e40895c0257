import type { ReactNode } from "react";

export default function AccountLayout({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto max-w-lg space-y-5">{children}</div>;
}
