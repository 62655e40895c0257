import NextAuth, { type NextAuthConfig } from "next-auth";
import { authAdapter } from "@/lib/people/accounts/adapter";
import { authSecret } from "@/lib/people/accounts/secret";
import { findMember } from "@/lib/people/accounts/sign-in";
import { localPath } from "@/lib/platform/local-path";
import { log } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { admitsGitHubProfile, gitHubProviders } from "./github";

const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Auth.js only redeems email links. `requestSignIn` issues them, with rate limits and through the outbox. */
const emailLinks = { id: "email", name: "Email", type: "email", sendVerificationRequest() {} } as const;

export const { handlers, auth, signIn, signOut } = NextAuth(async (): Promise<NextAuthConfig> => ({
  adapter: authAdapter(),
  secret: await authSecret(),
  // The server sets AUTH_URL, which takes the place of the Host header.
  trustHost: true,
  useSecureCookies: settings().CAIRN_URL.startsWith("https:"),
  session: { strategy: "database", maxAge: SESSION_SECONDS },
  providers: [emailLinks, ...gitHubProviders()],
  pages: { signIn: "/sign-in", error: "/sign-in", signOut: "/account" },
  logger: { error: (error) => log.error("auth.error", error) },
  callbacks: {
    async signIn({ user, account, profile, email }) {
      if (account?.provider === "github") return admitsGitHubProfile(profile);
      return !email?.verificationRequest && Boolean(user.email && (await findMember(user.email)));
    },
    // By default the session's own token would be readable at /api/auth/session.
    session: ({ session, user }) => ({ expires: session.expires, user: { email: user.email } }),
    redirect: ({ url }) => localPath(url, "/review"),
  },
}));
