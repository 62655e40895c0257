import type { RequestKind } from "@/lib/platform/vocabulary";

export const REQUEST_LABELS: Record<RequestKind, string> = {
  correction: "A correction",
  show_post: "Show a post",
  no_archive: "Do not read the archive",
  removal: "Remove the source",
};
