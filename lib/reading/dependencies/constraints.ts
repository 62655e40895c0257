// What a constraint says of the version in use, in PEP 440's words or Poetry's.
import { compare, parse, valid } from "@renovatebot/pep440";

const MAX_VERSION_CHARS = 64;
const CLAUSE = /(===?|~=|!=|<=?|>=?|[=^~])?\s{0,9}(v?\d[\w.!+*-]*)/gi;

export function isVersion(text: string): boolean {
  return text.length <= MAX_VERSION_CHARS && valid(text) !== null;
}

export function lowest(versions: string[]): string | null {
  return versions.reduce<string | null>((low, one) => (low && compare(low, one) <= 0 ? low : one), null);
}

/** 4.2.7 is of 4.2, and a calendar release such as 2028.1 of 2028. */
export function featureRelease(version: string): string {
  const [major = 0, minor = 0] = parse(version)?.release ?? [];
  return major > 2000 ? String(major) : `${major}.${minor}`;
}

function clausesOf(constraint: string): { operator: string; version: string }[] {
  return [...constraint.matchAll(CLAUSE)].map(([, operator = "==", version = ""]) => ({ operator, version }));
}

export function pinOf(constraint: string): string | null {
  if (constraint.includes("|")) return null;
  const pin = clausesOf(constraint).find(
    ({ operator, version }) => operator[0] === "=" && isVersion(version),
  );
  return pin?.version ?? null;
}

/** The feature release of the lowest version allowed. Null if there is no lower bound. */
export function floorOf(constraint: string): string | null {
  const floors = constraint.split(/\|+/).flatMap((alternative) => {
    const bounds = clausesOf(alternative)
      .filter(({ operator }) => !/^[<!]/.test(operator))
      .map(({ version }) => version.replace(/(?:\.[*x])+$/i, ""));
    return bounds.filter(isVersion).sort(compare).slice(-1);
  });
  const floor = lowest(floors);
  return floor && featureRelease(floor);
}
