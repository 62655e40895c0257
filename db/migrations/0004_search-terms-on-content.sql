DROP INDEX "search_by_headline";--> statement-breakpoint
DROP INDEX "search_by_subject";--> statement-breakpoint
ALTER TABLE "search_documents" ALTER COLUMN "terms" SET DEFAULT '{}';--> statement-breakpoint
ALTER TABLE "search_reviews" ALTER COLUMN "terms" SET DEFAULT '{}';--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "title_terms" integer[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "content" ADD COLUMN "subject_terms" integer[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
CREATE INDEX "content_by_level" ON "content" USING btree ("estimated_level");--> statement-breakpoint
CREATE INDEX "content_by_title_term" ON "content" USING gin ("title_terms") WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "content_by_subject" ON "content" USING gin ("subject_terms") WITH (gin_pending_list_limit=128);--> statement-breakpoint
CREATE INDEX "content_must_read" ON "content" USING btree ("must_read_from") WHERE must_read_from is not null;--> statement-breakpoint
ALTER TABLE "search_documents" DROP COLUMN "headline";--> statement-breakpoint
ALTER TABLE "search_documents" DROP COLUMN "subjects";