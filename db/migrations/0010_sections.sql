-- A stored post becomes one section, and gains its headings when it is next read. Changing the type rewrites the
-- table once, where filling a new column would leave a dead copy of every row.
ALTER TABLE "content_texts" ALTER "text" TYPE json USING CASE WHEN "text" = '' AND "code" = '{}' THEN '[]'::json
  ELSE json_build_array(json_build_object('heading', '', 'depth', 0, 'anchor', null, 'prose', "text", 'code', "code")) END;--> statement-breakpoint
ALTER TABLE "content_texts" RENAME "text" TO "sections";--> statement-breakpoint
ALTER TABLE "content_texts" DROP COLUMN "code", ALTER "sections" SET STORAGE EXTERNAL;--> statement-breakpoint
ALTER TABLE "search_passages" ADD COLUMN "section" smallint DEFAULT 0 NOT NULL;--> statement-breakpoint
-- These had all their vectors, and waited only to be analysed again.
UPDATE "search_embeddings" SET "stage" = 2 WHERE "stage" = 1 AND "digest" IS NOT NULL;--> statement-breakpoint
ALTER TABLE "search_embeddings" DROP COLUMN "revision";
