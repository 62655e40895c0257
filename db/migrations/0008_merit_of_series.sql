DROP INDEX "content_by_merit";--> statement-breakpoint
CREATE INDEX "content_by_merit" ON "content" USING btree ((case when news is not null or 'releases' = any(topics) then -3
  when series_part > 1 then 0 else
  least(cited_by, 10) + case when content.kind = 'docs' then 2
    when content.kind in ('talk', 'podcast') or text_length >= 2500 then 1 else 0 end
  - case when language <> 'en' then 2 else 0 end end
  - case when broken_from is null and retired_packages = '{}' then 0 else 20 end),"posted","id","listed","undated","source_id","kind","estimated_level","reviewed_from","must_read_from","works_from","broken_from","cited_by","topics","django","python");