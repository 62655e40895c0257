import { asList, asNames, asObject, asText, parseJson, type JsonObject } from "../json";

/** What a page's JSON-LD says of the post on it. */
export interface LinkedPost {
  title: string | undefined;
  description: string | undefined;
  published: string | undefined;
  authors: string[];
  publisher: string | undefined;
}

const POST_TYPE = /(?:Article|BlogPosting|VideoObject|PodcastEpisode)$/;
const MAX_AUTHORS = 20;

/** A string, or what templates leave around and inside JSON-LD, taking it for JavaScript. */
const STRING_OR_COMMENT =
  /("[^"\\]*(?:\\.[^"\\]*)*"?)|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!\[CDATA\[|<!--(?:[^{[]{0,200}?-->)?/g;

function nodesIn(script: string): JsonObject[] {
  const json = parseJson(script.replace(STRING_OR_COMMENT, "$1").trim());
  const roots = json.ok ? asList(json.value).map(asObject) : [];
  return roots.flatMap((root) => [root, ...asList(root["@graph"]).map(asObject)]);
}

/** The post that the scripts describe. Several posts make a listing, which is about none of them. */
export function linkedPost(scripts: string[]): LinkedPost | null {
  const nodes = scripts.flatMap(nodesIn);
  const posts = nodes.filter((node) => asNames(node["@type"]).some((type) => POST_TYPE.test(type)));
  const articles = posts.filter((node) => node["@type"] !== "VideoObject");
  const [post] = articles.length > 0 ? articles : posts;
  if (!post || new Set(articles.map((node) => node.headline)).size > 1) return null;

  const follow = (reference: unknown): unknown => {
    const id = asText(asObject(reference)["@id"]);
    return (id && nodes.find((node) => node["@id"] === id && node.name)) || reference;
  };
  return {
    title: asText(post.headline) ?? asText(post.name),
    description: asText(post.description),
    published: asText(post.datePublished) ?? asText(post.uploadDate),
    authors: asNames(asList(post.author).slice(0, MAX_AUTHORS).map(follow)),
    publisher: asNames(follow(post.publisher))[0],
  };
}
