import type { Provider } from "@auth/core/providers";
import GitHub, { type GitHubProfile } from "@auth/core/providers/github";
import { z } from "zod";
import { findMember } from "@/lib/people/accounts/sign-in";
import { settings } from "@/lib/platform/settings";
import { SECOND } from "@/lib/platform/time";

const emailList = z.array(z.object({ email: z.string(), verified: z.boolean() }));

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
      // Safe, because `profileOf` offers only an address that GitHub has verified.
      allowDangerousEmailAccountLinking: true,
      userinfo: {
        url: `${api}/user`,
        request: ({ tokens }: { tokens: { access_token?: string } }) => profileOf(api, tokens.access_token),
      },
    }),
  ];
}

/** The GitHub profile, with whichever of its verified addresses was invited. */
async function profileOf(api: string, accessToken?: string): Promise<GitHubProfile> {
  const get = async (path: string): Promise<unknown> => {
    const headers = { authorization: `Bearer ${accessToken}`, "user-agent": "DjangoCairn" };
    return (await fetch(api + path, { headers, signal: AbortSignal.timeout(10 * SECOND) })).json();
  };
  const profile = (await get("/user")) as GitHubProfile;
  for (const { email, verified } of emailList.parse(await get("/user/emails"))) {
    if (verified && (await findMember(email))) return { ...profile, email };
  }
  return { ...profile, email: null };
}
