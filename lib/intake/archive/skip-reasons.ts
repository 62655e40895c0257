/** Why an address gave no post, as an admin reads it. */
export const SKIP_REASONS = {
  robots: "Ruled out by robots.txt",
  noindex: "Marked noindex",
  elsewhere: "Leads outside what was approved",
  other_tag: "Without the feed's tag",
  redirect: "Redirects to another page",
  copy: "A copy or a part of another post",
  list: "A list with nothing new",
  not_a_post: "Not a post",
  javascript: "Needs JavaScript",
  unreadable: "Not a page that can be read",
  missing: "Not found, or refused",
  failed: "The server failed",
  not_asked: "Not requested, as others like it were no posts",
} as const;

export type SkipReason = keyof typeof SKIP_REASONS;
