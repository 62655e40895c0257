import { pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { ROLES } from "@/lib/platform/vocabulary";
import { moment } from "./columns";

// The property names in this file are the ones that Auth.js's adapter expects.

export const users = pgTable("users", {
  id: uuid().primaryKey().defaultRandom(),
  email: text().notNull().unique(),
  emailVerified: moment(),
  /** The byline. Null until it is chosen at first sign-in. */
  name: text(),
  /** Null once removed: the row stays, so that their reviews keep a byline. */
  role: text({ enum: ROLES }),
  createdAt: moment().notNull(),
});

const owner = () =>
  uuid()
    .notNull()
    .references(() => users.id, { onDelete: "cascade" });

export const oauthAccounts = pgTable(
  "oauth_accounts",
  {
    userId: owner(),
    type: text().notNull(),
    provider: text().notNull(),
    providerAccountId: text().notNull(),
    /** The name on GitHub at the last sign-in. */
    login: text(),
  },
  (table) => [primaryKey({ columns: [table.provider, table.providerAccountId] })],
);

export const sessions = pgTable("sessions", {
  sessionToken: text().primaryKey(),
  userId: owner(),
  expires: moment().notNull(),
});

export const signInTokens = pgTable("sign_in_tokens", {
  /** A hash: the token itself is only ever in the link. */
  token: text().primaryKey(),
  identifier: text().notNull(),
  expires: moment().notNull(),
});

export type User = typeof users.$inferSelect;
