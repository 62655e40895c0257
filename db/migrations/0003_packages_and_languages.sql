CREATE TABLE "packages" (
	"name" text PRIMARY KEY NOT NULL,
	"summary" text NOT NULL,
	"purpose" text NOT NULL,
	"docs" text NOT NULL,
	"imports" text[] DEFAULT '{}' NOT NULL,
	"aliases" text[] DEFAULT '{}' NOT NULL,
	"use_instead" text,
	"edited" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
DROP INDEX "content_by_merit";--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "packages" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "retired_packages" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "language" text;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "news" text;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "level_is_clear" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "content_by_package" ON "content" USING gin ("packages") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "content_with_packages" ON "content" USING btree ("id") WHERE packages <> '{}';--> statement-breakpoint
CREATE INDEX "content_by_language" ON "content" USING btree ("language","posted","id");--> statement-breakpoint
CREATE INDEX "content_by_merit" ON "content" USING btree ((case when news is not null or 'releases' = any(topics) then -3 else
  least(cited_by, 10) + case when content.kind = 'docs' then 2 when text_length >= 2500 then 1 else 0 end
  - case when language <> 'en' then 2 else 0 end end
  - case when broken_from is null and retired_packages = '{}' then 0 else 20 end),"posted","id","listed","undated","source_id","kind","estimated_level","reviewed_from","must_read_from","works_from","broken_from","cited_by","topics","django","python");