"use server";

import { submit } from "@/app/_lib/forms";
import { goTo } from "@/app/_lib/notice";
import type { FormAction } from "@/components/forms/state";
import { decidePageRequest } from "@/lib/curation/authors/page-requests";
import { mergeAuthors, renameAuthor, setAuthorHidden } from "@/lib/index/authors/edit";
import { nameAuthor, splitAuthor } from "@/lib/index/authors/signatures";

export const rename: FormAction = async (_, data) =>
  submit(renameAuthor, data, ({ hasNamesake }) =>
    hasNamesake
      ? "Saved. Another author has that name too. If they are one person, merge them."
      : "Saved. Any old address leads to the new one.",
  );
export const setHidden: FormAction = async (_, data) =>
  submit(setAuthorHidden, data, (_, { hidden }) =>
    hidden === "1" ? "Their page is hidden. Their posts stay." : "Their page is back.",
  );
export const merge: FormAction = async (_, data) =>
  submit(mergeAuthors, data, ({ id, name }) => goTo(`/admin/authors/${id}`, `Merged into ${name}.`));
export const split: FormAction = async (_, data) =>
  submit(splitAuthor, data, ({ id, name }) =>
    goTo(`/admin/authors/${id}`, `${name} is now an author of their own.`),
  );
export const sayWhose: FormAction = async (_, data) =>
  submit(nameAuthor, data, (author) =>
    author
      ? `Those posts, and any like them to come, are by ${author.name}${author.hidden ? ", whose page is hidden" : ""}.`
      : "Those posts are on no author’s page.",
  );
export const answerPageRequest: FormAction = async (_, data) => submit(decidePageRequest, data, String);
