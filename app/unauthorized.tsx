/** No page answers 401, but without this Next.js would send its own page for that inside every other. */
export default function Unauthorized(): null {
  return null;
}
