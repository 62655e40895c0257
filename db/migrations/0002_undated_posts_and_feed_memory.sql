DROP INDEX "content_newest";--> statement-breakpoint
DROP INDEX "content_by_merit";--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "undated" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "content_aliases" ADD COLUMN "reason" text;--> statement-breakpoint
ALTER TABLE "sources" ADD COLUMN "read_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "sources" ADD COLUMN "feed_title" text;--> statement-breakpoint
ALTER TABLE "sources" ADD COLUMN "feed_site_url" text;--> statement-breakpoint
ALTER TABLE "sources" ADD COLUMN "accepted_titles" text[];--> statement-breakpoint
CREATE INDEX "content_undated" ON "content" USING btree ("posted","id") WHERE undated;--> statement-breakpoint
CREATE INDEX "content_newest" ON "content" USING btree ("posted","id","listed","undated","source_id","kind","estimated_level","reviewed_from","must_read_from","works_from","broken_from","cited_by","topics","django","python");--> statement-breakpoint
CREATE INDEX "content_by_merit" ON "content" USING btree ((case when 'releases' = any(topics) then -1 else
  least(cited_by, 10) + case content.kind when 'docs' then 2 when 'newsletter' then -1 else 0 end end
  - case when broken_from is null then 0 else 20 end),"posted","id","listed","undated","source_id","kind","estimated_level","reviewed_from","must_read_from","works_from","broken_from","cited_by","topics","django","python");