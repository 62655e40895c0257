ALTER TABLE "oauth_accounts" ADD COLUMN "login" text;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "refused_at" timestamp (3) with time zone;