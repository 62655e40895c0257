import { videoAddress } from "@/lib/reading/videos";
import type { Finding } from "./finding";

/** A watch page answers 200 whether or not the video exists, so YouTube's oEmbed service is asked instead. */
export function oembedAddress(url: string): string | null {
  const video = videoAddress(new URL(url));
  if (!video?.startsWith("https://www.youtube.com/")) return null;
  return `https://www.youtube.com/oembed?format=json&url=${encodeURIComponent(video)}`;
}

/** Null for a status that means what it does anywhere else. */
export function judgeOembed(status: number): Finding | null {
  // 401 is a video that may be watched but not embedded.
  if (status === 200 || status === 401) return { kind: "valid", movedTo: null, page: null };
  if (status === 400 || status === 404) return { kind: "invalid", problem: "The video has been removed." };
  return status === 403 ? { kind: "doubtful", problem: "The video seems to have been made private." } : null;
}
