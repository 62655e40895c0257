import type { Provider } from "@auth/core/providers";
import GitHub from "@auth/core/providers/github";
import { z } from "zod";
import { linkVerifiedAccount } from "@/lib/people/accounts/github-link";
import { settings } from "@/lib/platform/settings";
import { SECOND } from "@/lib/platform/time";

const gitHubProfile = z.object({
  id: z.coerce.string(),
  login: z.string(),
  emails: z.array(z.object({ email: z.string(), verified: z.boolean() })),
});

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
      enterprise: { baseUrl },
      userinfo: {
        url: `${api}/user`,
        request: ({ tokens }: { tokens: { access_token?: string } }) => profileOf(api, tokens.access_token),
      },
    }),
  ];
}

/** The GitHub profile, with its addresses. */
async function profileOf(api: string, accessToken?: string): Promise<object> {
  const get = async (path: string): Promise<unknown> => {
    const headers = { authorization: `Bearer ${accessToken}`, "user-agent": "DjangoCairn" };
    return (await fetch(api + path, { headers, signal: AbortSignal.timeout(10 * SECOND) })).json();
  };
  return { ...((await get("/user")) as object), emails: await get("/user/emails") };
}

/** Auth.js goes on to open the account that the identity is linked to, so the link is put right first. */
export async function admitsGitHubProfile(profile: unknown): Promise<boolean> {
  const { id, login, emails } = gitHubProfile.parse(profile);
  const verifiedEmails = emails.filter(({ verified }) => verified).map(({ email }) => email);
  return Boolean(await linkVerifiedAccount({ id, login, verifiedEmails }, new Date()));
}
