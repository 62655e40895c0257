export interface Dependency {
  /** As PyPI normalises it. */
  name: string;
  /** Null unless one is pinned. */
  version: string | null;
}

/** All that Cairn takes from a dependency file. */
export interface Project {
  /** The pinned version, or else the lowest feature release that the file allows. */
  django: string | null;
  /** The lowest feature release that the file allows. */
  python: string | null;
  /** By name, Django included. */
  packages: Dependency[];
}

export interface UnusedLine {
  /** Null in a file that is not read by the line. */
  line: number | null;
  /** Without any address. */
  text: string;
  reason: string;
}

/** One mention of a package in a file. */
export interface Requirement {
  name: string;
  /** Such as `>=4.2,<5` or `^4.2`. Empty for any version. */
  constraint: string;
}

/** What the reader of one kind of file found. */
export interface Listing {
  requirements: Requirement[];
  /** The constraint on Python. */
  python?: string;
  /** The project's own name, by which one of its groups may include another. */
  ownName?: string;
  unused: UnusedLine[];
}
