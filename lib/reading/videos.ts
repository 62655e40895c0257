const YOUTUBE_HOST = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/;
const YOUTUBE_PATH = /^\/(?:embed|shorts|live|v|e|watch)\/([^/]+)/;
/** The two exceptions are players for a playlist and a channel, and happen to be as long as an id. */
const YOUTUBE_ID = /^(?!videoseries|live_stream)[\w-]{11}(?![\w-])/;
const VIMEO_HOST = /^(?:(?:www|m|player)\.)?vimeo\.com$/;
const VIMEO_PATH =
  /^\/(?:video\/|channels\/[^/]+\/|(?:groups|album|showcase)\/[^/]+\/videos?\/)?(\d+)(?:\/[\da-f]*)?$/;

function youtubeId({ hostname, pathname, searchParams }: URL): string | undefined {
  let candidate: string | null | undefined;
  if (hostname === "youtu.be" || hostname === "www.youtu.be") candidate = pathname.slice(1);
  else if (YOUTUBE_HOST.test(hostname)) candidate = YOUTUBE_PATH.exec(pathname)?.[1] ?? searchParams.get("v");
  return candidate?.match(YOUTUBE_ID)?.[0];
}

/** The usual address of a YouTube or Vimeo video, however it was spelt; null for anything else. */
export function videoAddress(url: URL): string | null {
  const youtube = youtubeId(url);
  if (youtube) return `https://www.youtube.com/watch?v=${youtube}`;
  const vimeo = VIMEO_HOST.test(url.hostname) && VIMEO_PATH.exec(url.pathname)?.[1];
  return vimeo ? `https://vimeo.com/${vimeo}` : null;
}
