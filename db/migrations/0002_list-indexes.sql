DROP INDEX "content_by_topic";--> statement-breakpoint
CREATE INDEX "content_by_django" ON "content" USING gin ("django") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "content_by_python" ON "content" USING gin ("python") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "content_by_kind" ON "content" USING btree ("kind","posted","id");--> statement-breakpoint
CREATE INDEX "content_by_merit" ON "content" USING btree ((least(cited_by, 10)
  + case content.kind when 'docs' then 2 when 'newsletter' then -1 else 0 end
  - case when broken_from is null then 0 else 20 end),"posted","id");--> statement-breakpoint
CREATE INDEX "content_by_topic" ON "content" USING gin ("topics") WITH (fastupdate=false);