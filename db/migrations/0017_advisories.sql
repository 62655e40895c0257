CREATE TABLE "advisories" (
	"package" text NOT NULL,
	"first_name" text NOT NULL,
	"id" text NOT NULL,
	"aliases" text[] DEFAULT '{}' NOT NULL,
	"summary" text NOT NULL,
	"published" timestamp (3) with time zone,
	"spans" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "advisory_loads" (
	"only" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"loaded_at" timestamp (3) with time zone,
	"newest_record" timestamp (3) with time zone,
	"url" text,
	"etag" text,
	"last_modified" text,
	"next_attempt" timestamp (3) with time zone,
	"failures" integer DEFAULT 0 NOT NULL,
	"last_error" text
);
--> statement-breakpoint
CREATE TABLE "package_releases" (
	"name" text PRIMARY KEY NOT NULL,
	"version" text,
	"released" timestamp (3) with time zone,
	"django" text[] DEFAULT '{}' NOT NULL,
	"next_attempt" timestamp (3) with time zone NOT NULL,
	"last_error" text
);
--> statement-breakpoint
CREATE INDEX "advisories_package_index" ON "advisories" USING btree ("package");