import type { Signs } from "./vector";

const ROUNDS = 6;
/** Neither part gets less, so that copies of one passage part too. */
const LEAST_SHARE = 0.25;

interface Half<Member> {
  members: Member[];
  centre: Signs;
}

/** Parts two or more vectors into two groups of like ones, by k-means. */
export function halve<Member extends { signs: Signs }>(members: Member[]): [Half<Member>, Half<Member>] {
  const least = Math.ceil(members.length * LEAST_SHARE);
  let [near, far] = [members.slice(0, least), members.slice(least)];
  for (let round = 0; round < ROUNDS; round++) {
    const [a, b] = [meanOf(near), meanOf(far)];
    const axis = a.map((share, at) => share - (b[at] ?? 0));
    const middle = axis.reduce((sum, step, at) => sum + (step * ((a[at] ?? 0) + (b[at] ?? 0))) / 2, 0);
    const placed = members
      .map((member) => ({ member, place: placeAlong(axis, member.signs) }))
      .sort((x, y) => y.place - x.place);
    const nearer = placed.filter(({ place }) => place > middle).length;
    const cut = Math.min(Math.max(nearer, least), members.length - least);
    const ordered = placed.map(({ member }) => member);
    [near, far] = [ordered.slice(0, cut), ordered.slice(cut)];
  }
  return [withCentre(near), withCentre(far)];
}

function withCentre<Member extends { signs: Signs }>(members: Member[]): Half<Member> {
  const signs = meanOf(members).map((share) => (share > 0.5 ? "1" : "0"));
  return { members, centre: signs.join("") };
}

/** For each dimension, the share of them that are positive in it. */
function meanOf(members: { signs: Signs }[]): number[] {
  return Array.from(
    members[0]?.signs ?? "",
    (_, at) => members.reduce((sum, { signs }) => sum + Number(signs[at] === "1"), 0) / members.length,
  );
}

function placeAlong(axis: number[], signs: Signs): number {
  return axis.reduce((sum, step, at) => (signs[at] === "1" ? sum + step : sum), 0);
}
