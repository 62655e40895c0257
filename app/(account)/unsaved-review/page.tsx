import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { save } from "@/app/review/actions";
import { PageTitle } from "@/components/layout/page";
import { ReviewForm } from "@/components/review/review-form";

export const metadata = privatePage("Your review is not saved yet");

/** Where a refused review lands without JavaScript. It needs no sign-in, because it shows only what was just sent. */
export default function UnsavedReview(): ReactNode {
  return (
    <>
      <PageTitle title="Your review is not saved yet" />
      <ReviewForm action={save} />
    </>
  );
}
