import { expect, test } from "vitest";
import { weekOf } from "@/lib/platform/weeks";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { levelPage } from "@/lib/publishing/guide/level-page";
import { mustReadsByLevel } from "@/lib/publishing/guide/must-reads";
import { packagePage } from "@/lib/publishing/guide/packages";
import { planUpgrade } from "@/lib/publishing/guide/upgrade";
import { weeklyDigest } from "@/lib/publishing/weekly/digest";
import { useDatabase } from "@/tests/support/database";
import { makePost, NOW, viewAt } from "@/tests/support/factories";
import { makeReview } from "@/tests/support/reviews";

useDatabase();

async function pagesOffering(title: string) {
  const view = await viewAt();
  const pages = {
    front: await frontPage(view),
    level: await levelPage("beginner", view),
    mustReads: await mustReadsByLevel(view),
    package: await packagePage(view.taxonomy.packages.get("django-allauth")!, view),
    upgrade: await planUpgrade("5.1", "5.2", view),
    week: await weeklyDigest(weekOf(NOW), view),
  };
  return Object.entries(pages).flatMap(([name, page]) => (JSON.stringify(page).includes(title) ? name : []));
}

test.each(["outdated", "not_recommended"])(
  "no guide page offers a must-read once it is called %s",
  async (verdict) => {
    const post = await makePost({
      title: "Upgrading django-allauth to Django 5.2",
      tags: ["authentication"],
      published: NOW,
    });
    await makeReview(post, { level: "beginner", mustRead: true });
    expect(await pagesOffering(post.title)).toEqual([
      "front",
      "level",
      "mustReads",
      "package",
      "upgrade",
      "week",
    ]);
    await makeReview(post, { level: "beginner", verdict });
    expect(await pagesOffering(post.title)).toEqual([]);
  },
);
