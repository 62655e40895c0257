ALTER TABLE "archive_pages" ADD COLUMN "linked" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "reviews" ADD COLUMN "replacement_url" text;--> statement-breakpoint
ALTER TABLE "reviews" ADD COLUMN "replacement_title" text;--> statement-breakpoint
ALTER TABLE "reviews" ADD COLUMN "edited_by_admin" boolean DEFAULT false NOT NULL;