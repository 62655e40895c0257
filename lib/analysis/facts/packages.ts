import type { Package } from "../types";
import purposes from "./packages.json" with { type: "json" };

/** The packages that every installation starts with. Unless its row says otherwise, each is imported by its name. */
export const PACKAGES: Package[] = purposes.flatMap(({ purpose, packages }) =>
  packages.map((row) => ({
    ...{
      purpose,
      imports: [row.name.replaceAll("-", "_")],
      aliases: [],
      ambiguousNames: [],
      useInstead: null,
    },
    ...row,
  })),
);

/** A post about a package is about the topic of its purpose. */
export const TOPIC_OF_PURPOSE = new Map(purposes.map(({ purpose, topic }) => [purpose, topic]));
