import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";

export type Route = string | http.RequestListener;

/** A web server on loopback. `routes` may be changed while it runs; any other path is a 404. */
export async function startWebServer(routes: Record<string, Route> = {}, host = "127.0.0.1") {
  const requests: http.IncomingMessage[] = [];
  const server = http.createServer((request, response) => {
    requests.push(request);
    const route = routes[request.url!] ?? routes["*"];
    if (typeof route === "function") return route(request, response);
    if (route === undefined) return void response.writeHead(404).end("Not found");
    const type = /^<!doctype html/i.test(route) ? "text/html" : "application/xml";
    response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(route);
  });
  await once(server.listen(0, host), "listening");
  return {
    origin: `http://${host}:${(server.address() as AddressInfo).port}`,
    routes,
    requests,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export const redirect =
  (location: string, status = 301): Route =>
  (_request, response) =>
    void response.writeHead(status, { location }).end();

export const escapeXml = (text: string) =>
  text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

export interface RssItem {
  link: string;
  title: string;
  html?: string;
  date?: string;
  guid?: string;
  author?: string;
  tag?: string;
}

export function rss(items: RssItem[], { title = "Pony Notes", link = "", extra = "" } = {}) {
  const element = (name: string, text?: string) => (text ? `<${name}>${escapeXml(text)}</${name}>` : "");
  const entries = items.map(
    ({
      link,
      title,
      html = `<p>A Django write-up: ${escapeXml(title)}</p>`,
      date = "2026-03-01T10:00:00Z",
      ...rest
    }) =>
      `<item>${element("title", title)}${element("link", link)}${element("guid", rest.guid)}` +
      `${element("pubDate", date)}${element("author", rest.author)}${element("category", rest.tag)}` +
      `${element("description", html)}</item>`,
  );
  return `<?xml version="1.0"?><rss version="2.0"><channel>${element("title", title)}${element("link", link)}${extra}${entries.join("")}</channel></rss>`;
}

export function htmlPage(title: string, { head = "", body = "<p>Notes on Django.</p>" } = {}) {
  return `<!doctype html><html><head><title>${escapeXml(title)}</title>${head}</head><body>${body}</body></html>`;
}
