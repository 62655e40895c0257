CREATE TABLE "archive_hosts" (
	"host" text PRIMARY KEY NOT NULL,
	"next_request" timestamp (3) with time zone NOT NULL,
	"leased_until" timestamp (3) with time zone,
	"leased_by" integer,
	"robots" text,
	"robots_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "archive_pages" (
	"source_id" integer NOT NULL,
	"key" text NOT NULL,
	"url" text NOT NULL,
	"kind" text NOT NULL,
	"shape" text NOT NULL,
	"rank" smallint NOT NULL,
	"depth" smallint DEFAULT 0 NOT NULL,
	"listed" boolean DEFAULT false NOT NULL,
	"state" text DEFAULT 'queued' NOT NULL,
	"reason" text,
	"attempts" smallint DEFAULT 0 NOT NULL,
	"lastmod" text,
	"fingerprint" text,
	"held_bytes" "bytea",
	"held_type" text,
	CONSTRAINT "archive_pages_source_id_key_pk" PRIMARY KEY("source_id","key")
);
--> statement-breakpoint
CREATE TABLE "archives" (
	"source_id" integer PRIMARY KEY NOT NULL,
	"scope" jsonb,
	"note" text,
	"layout" jsonb,
	"shapes" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"feed_is_whole" boolean DEFAULT true NOT NULL,
	"feed_digest" text,
	"looks" integer DEFAULT 0 NOT NULL,
	"next_look" timestamp (3) with time zone NOT NULL,
	"resume_at" timestamp (3) with time zone,
	"has_sitemap" boolean DEFAULT false NOT NULL,
	"addresses" integer DEFAULT 0 NOT NULL,
	"posts" integer DEFAULT 0 NOT NULL,
	"requests" integer DEFAULT 0 NOT NULL,
	"wasted" integer DEFAULT 0 NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "text_from_page" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "sources" ADD COLUMN "reads_archive" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "archive_pages" ADD CONSTRAINT "archive_pages_source_id_sources_id_fk" FOREIGN KEY ("source_id") REFERENCES "public"."sources"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "archives" ADD CONSTRAINT "archives_source_id_sources_id_fk" FOREIGN KEY ("source_id") REFERENCES "public"."sources"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "archive_queue" ON "archive_pages" USING btree ("source_id","rank",hashtext(key)) WHERE state = 'queued';--> statement-breakpoint
CREATE INDEX "archive_held" ON "archive_pages" USING btree ("source_id") WHERE state = 'held';