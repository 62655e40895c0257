DROP INDEX "content_by_topic";--> statement-breakpoint
DROP INDEX "content_by_django";--> statement-breakpoint
DROP INDEX "content_by_python";--> statement-breakpoint
DROP INDEX "content_by_package";--> statement-breakpoint
CREATE INDEX "sources_title_index" ON "sources" USING btree ("title");--> statement-breakpoint
CREATE INDEX "content_by_topic" ON "content" USING gin ("topics") WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "content_by_django" ON "content" USING gin ("django") WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "content_by_python" ON "content" USING gin ("python") WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "content_by_package" ON "content" USING gin ("packages") WITH (gin_pending_list_limit=64);--> statement-breakpoint
-- Hashes do not compress, and compressing text was a tenth of the work of storing a post.
ALTER TABLE "search_documents" ALTER "terms" SET STORAGE EXTERNAL, ALTER "weights" SET STORAGE EXTERNAL, ALTER "sequence" SET STORAGE EXTERNAL;--> statement-breakpoint
ALTER TABLE "content_texts" ALTER "text" SET STORAGE EXTERNAL, ALTER "code" SET STORAGE EXTERNAL;
