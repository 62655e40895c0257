CREATE TABLE "search_documents" (
	"content_id" integer PRIMARY KEY NOT NULL,
	"headline" integer[] NOT NULL,
	"subjects" integer[] NOT NULL,
	"terms" integer[] NOT NULL,
	"weights" "bytea" NOT NULL,
	"sequence" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "search_reviews" (
	"review_id" integer PRIMARY KEY NOT NULL,
	"terms" integer[] NOT NULL,
	"sequence" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "search_words" (
	"word" text collate "C" PRIMARY KEY NOT NULL,
	"uses" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "search_documents" ADD CONSTRAINT "search_documents_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "search_reviews" ADD CONSTRAINT "search_reviews_review_id_reviews_id_fk" FOREIGN KEY ("review_id") REFERENCES "public"."reviews"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "search_by_headline" ON "search_documents" USING gin ("headline") WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "search_by_subject" ON "search_documents" USING gin ("subjects") WITH (gin_pending_list_limit=128);--> statement-breakpoint
CREATE INDEX "search_by_term" ON "search_documents" USING gin ("terms") WITH (gin_pending_list_limit=2048);--> statement-breakpoint
CREATE INDEX "search_reviews_by_term" ON "search_reviews" USING gin ("terms") WITH (fastupdate=false);