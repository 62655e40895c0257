import { codeOf, textOf } from "@/lib/reading/sections";
import type { Body } from "@/lib/reading/types";

/** A body without its structure. */
export const flat = ({ sections, links }: Body) => ({
  text: textOf(sections),
  code: codeOf(sections),
  links,
});
