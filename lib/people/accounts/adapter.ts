import type { Adapter } from "@auth/core/adapters";
import { DrizzleAdapter } from "@auth/drizzle-adapter";
import { db } from "@/db/connection";
import { oauthAccounts, sessions, signInTokens, users } from "@/db/schema";

/** Auth.js's storage, on our tables. */
export function authAdapter(): Adapter {
  const tables = {
    usersTable: users,
    accountsTable: oauthAccounts,
    sessionsTable: sessions,
    verificationTokensTable: signInTokens,
  };
  // Its types ask for columns that we leave out on purpose: avatars, and providers' access tokens.
  const adapter = DrizzleAdapter(db(), tables as never);
  return {
    ...adapter,
    createUser() {
      throw new Error("Accounts are by invitation only.");
    },
    // Auth.js would link an identity to whoever is signed in.
    linkAccount() {
      throw new Error("Only linkVerifiedAccount links an identity.");
    },
  };
}
