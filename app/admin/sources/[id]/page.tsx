import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load, type Params } from "@/app/_lib/request";
import { ConditionBadge } from "@/components/admin/condition-badge";
import { FetchHistory } from "@/components/admin/fetch-history";
import { DecisionFields, SuggestionNotes } from "@/components/admin/suggestions";
import { Moment } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import { Checkbox, Select, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { KIND_PLURALS, SOURCE_TYPE_LABELS } from "@/components/labels";
import { PageTitle, Section } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import type { Source } from "@/db/schema";
import { inspectSource } from "@/lib/intake/sources/inspect";
import { pick } from "@/lib/platform/pick";
import { counted } from "@/lib/platform/plurals";
import { decide } from "../../actions";
import { destroy, edit, fetchNow, forgetContact, release, reopen, setActive, setPaused } from "../actions";
import { ArchiveSection } from "../archive";
import { AuthorsSection } from "../authors";
import { LivePreview } from "../preview";

export const metadata = privatePage("Source");

const SCOPES = { filter: "Filter out off-topic posts", everything: "Show everything" };

export default async function SourcePage({ params }: Params<"id">): Promise<ReactNode> {
  const source = await load(inspectSource, await params);
  const { id, status, suggestions, holdReason, nextFetch } = source;
  return (
    <Split side={<SourceForms source={source} />}>
      <PageTitle eyebrow="Source" title={source.title}>
        <p className="flex flex-wrap items-center gap-x-4 gap-y-1 text-base">
          <ConditionBadge source={source} />
          <a href={source.url} className="min-w-0">
            {source.url}
          </a>
          <a href={`/admin/content?source=${id}`}>{counted(source.posts, "stored post")}</a>
          {source.active && <a href={`/sources/${source.slug}`}>Public page</a>}
        </p>
      </PageTitle>
      <div className="space-y-4">
        {holdReason && (
          <div className="note trouble space-y-2">
            <p>{holdReason}</p>
            <ActionButton action={release} hidden={{ id }}>
              Accept the change
            </ActionButton>
          </div>
        )}
        <SuggestionNotes suggestions={suggestions} objection={source.objection} />
        {suggestions.some(({ contact }) => contact) && (
          <ActionButton
            action={forgetContact}
            hidden={{ id }}
            confirm="Delete the contact, and any mail about this source that has yet to leave? This cannot be undone."
          >
            Delete the contact for good
          </ActionButton>
        )}
        {status === "pending" && <LivePreview id={id} />}
        <Form action={decide} hidden={{ ids: id }}>
          {status === "pending" && <DecisionFields />}
        </Form>
        {status === "declined" && (
          <ActionButton action={reopen} hidden={{ id }}>
            Reopen
          </ActionButton>
        )}
        {status === "approved" && <Switches source={source} />}
      </div>
      {status === "approved" && (source.type === "feed" || source.fetches.length > 0) && (
        <Section title="Health">
          {nextFetch && nextFetch > new Date() && (
            <p className="fine">
              Not fetched again before <Moment date={nextFetch} />.
            </p>
          )}
          <FetchHistory fetches={source.fetches} />
        </Section>
      )}
      {status === "approved" && <AuthorsSection sourceId={id} />}
      {status === "approved" && source.type !== "manual" && <ArchiveSection source={source} />}
    </Split>
  );
}

function Switches({ source: { id, type, active, paused } }: { source: Source }): ReactNode {
  const isFetched = type === "feed" && active;
  return (
    <>
      <div className="row items-end">
        {isFetched && !paused && (
          <ActionButton action={fetchNow} hidden={{ id }}>
            Fetch now
          </ActionButton>
        )}
        {type !== "manual" && active && (
          <ActionButton action={setPaused} hidden={{ id, paused: paused ? 0 : 1 }}>
            {paused ? "Resume fetching" : "Pause fetching"}
          </ActionButton>
        )}
        <ActionButton
          action={setActive}
          hidden={{ id, active: active ? 0 : 1 }}
          tone={active ? "danger" : ""}
        >
          {active ? "Deactivate" : "Reactivate"}
        </ActionButton>
      </div>
      <p className="fine">
        A paused source’s posts stay in view. Deactivating takes them off the site until you reactivate it.
      </p>
    </>
  );
}

function SourceForms({ source }: { source: Source }): ReactNode {
  const { id } = source;
  return (
    <Panel title="Details">
      <Form
        action={edit}
        hidden={{ id }}
        was={pick(source, "title", "url", "siteUrl", "type", "kind", "scope", "aggregator")}
      >
        <TextField name="title" label="Title" value={source.title} />
        <TextField name="url" label="Address" value={source.url} />
        <TextField name="siteUrl" label="Home page" value={source.siteUrl} />
        <Select name="type" label="Type" value={source.type} options={Object.entries(SOURCE_TYPE_LABELS)} />
        <Select name="kind" label="It publishes" value={source.kind} options={Object.entries(KIND_PLURALS)} />
        <Select name="scope" label="Relevance" value={source.scope} options={Object.entries(SCOPES)} />
        <Checkbox
          name="aggregator"
          label="It is an aggregator"
          checked={source.aggregator}
          hint="An author’s own feed outranks its copies."
        />
        <button className="button">Save source</button>
      </Form>
      <Form action={destroy} hidden={{ id }} folded="Delete this source">
        <Checkbox name="confirm" label="Delete it, its posts and their reviews. This cannot be undone." />
        <button className="button danger small">Delete for good</button>
      </Form>
    </Panel>
  );
}
