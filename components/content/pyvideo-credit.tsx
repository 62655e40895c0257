import type { ReactNode } from "react";

export function PyVideoCredit(): ReactNode {
  return (
    <p className="fine">
      Talk details come from <a href="https://pyvideo.org/">PyVideo</a> and its contributors (CC0).
    </p>
  );
}
