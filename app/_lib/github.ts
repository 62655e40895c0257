import { customFetch } from "@auth/core";
import type { Provider } from "@auth/core/providers";
import GitHub from "@auth/core/providers/github";
import { z } from "zod";
import { linkVerifiedAccount } from "@/lib/people/accounts/github-link";
import { log } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { SECOND } from "@/lib/platform/time";

const gitHubProfile = z.object({
  id: z.coerce.string(),
  login: z.string(),
  emails: z.array(z.object({ email: z.string(), verified: z.boolean() })).nullable(),
});

const PATIENCE_MS = 8 * SECOND;

const patientFetch: typeof fetch = (url, init) =>
  fetch(url, { ...init, signal: AbortSignal.timeout(PATIENCE_MS) });

export function gitHubProviders(): Provider[] {
  const {
    AUTH_GITHUB_ID: clientId,
    AUTH_GITHUB_SECRET: clientSecret,
    CAIRN_GITHUB_URL: baseUrl,
  } = settings();
  if (!clientId) return [];
  const api = baseUrl ? `${baseUrl}/api/v3` : "https://api.github.com";
  return [
    GitHub({
      clientId,
      clientSecret,
      [customFetch]: patientFetch,
      enterprise: { baseUrl },
      userinfo: {
        url: `${api}/user`,
        request: ({ tokens }: { tokens: { access_token?: string } }) => profileOf(api, tokens.access_token),
      },
    }),
  ];
}

/** The GitHub profile, with its addresses, or null for those if GitHub withholds them. */
async function profileOf(api: string, accessToken?: string): Promise<object> {
  const headers = { authorization: `Bearer ${accessToken}`, "user-agent": "DjangoCairn" };
  const user = await patientFetch(`${api}/user`, { headers });
  if (!user.ok) throw new Error(`GitHub answered ${user.status} for the profile.`);
  const emails = await patientFetch(`${api}/user/emails`, { headers });
  if (!emails.ok)
    log.error("auth.github_emails", `GitHub answered ${emails.status} for the email addresses.`);
  return {
    ...((await user.json()) as object),
    emails: emails.ok ? ((await emails.json()) as unknown) : null,
  };
}

/**
 * Auth.js goes on to open the account that the identity is linked to, so the link is put right first.
 * A path is where to send someone of whom it cannot be said either way.
 */
export async function admitsGitHubProfile(profile: unknown): Promise<boolean | string> {
  const { id, login, emails } = gitHubProfile.parse(profile);
  if (!emails) return "/sign-in?error=GitHubEmails";
  const verifiedEmails = emails.filter(({ verified }) => verified).map(({ email }) => email);
  return Boolean(await linkVerifiedAccount({ id, login, verifiedEmails }, new Date()));
}
