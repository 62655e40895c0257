import type { ReactNode } from "react";
import type { Results } from "@/lib/search/types";

const DOCS_SEARCH = "https://docs.djangoproject.com/en/stable/search/";
const FORUM_SEARCH = "https://forum.djangoproject.com/search";

export function UnquotedNote(): ReactNode {
  return <p className="note mb-2">Nothing has that exact phrase, so Cairn searched without the quotes.</p>;
}

export function UnknownVersionNote({ version }: { version?: string }): ReactNode {
  return (
    version && (
      <p className="note mb-2">{`Cairn knows of no Django ${version}, so this is for any version.`}</p>
    )
  );
}

/** What was searched for, if not what was typed, and where else to look when nothing here answers it. */
export function SearchNotes({
  results,
  q,
  hasFix,
}: {
  results: Results;
  q: string;
  hasFix: boolean;
}): ReactNode {
  const { correctedTo, searchedFor, match, items, docs = [], unquoted, stoppedShort } = results;
  const sameSearch = `?${new URLSearchParams({ q: searchedFor ?? correctedTo ?? q })}`;
  return (
    <>
      {unquoted && <UnquotedNote />}
      {correctedTo && (
        <p className="note mb-2">
          Showing results for <strong>{correctedTo}</strong> instead of “{q}”.
        </p>
      )}
      {searchedFor && (
        <p className="note mb-2 wrap-anywhere">
          That looks like an error. Searched for <strong>{searchedFor}</strong>.
        </p>
      )}
      {stoppedShort && (
        <p className="note mb-2">
          So many posts have these words that Cairn has checked only some for your phrases and exclusions. The
          next page goes on from there. A rarer word would narrow the search.
        </p>
      )}
      {match === "weak" && !stoppedShort && !hasFix && (
        <p className="note mb-2">
          <strong>Nothing here seems to answer this.</strong> Try the same search on{" "}
          <a href={DOCS_SEARCH + sameSearch} rel="nofollow">
            Django’s documentation
          </a>{" "}
          or{" "}
          <a href={FORUM_SEARCH + sameSearch} rel="nofollow">
            the Django forum
          </a>
          .{items.length + docs.length > 0 && " Below are the nearest things that Cairn has."}
        </p>
      )}
    </>
  );
}
