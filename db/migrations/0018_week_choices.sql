CREATE TABLE "week_choices" (
	"week_start" timestamp (3) with time zone NOT NULL,
	"content_id" integer NOT NULL,
	"choice" text NOT NULL,
	"note" text NOT NULL,
	"user_id" uuid NOT NULL,
	"created" timestamp (3) with time zone NOT NULL,
	"updated" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "week_choices_week_start_content_id_pk" PRIMARY KEY("week_start","content_id")
);
--> statement-breakpoint
ALTER TABLE "week_choices" ADD CONSTRAINT "week_choices_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "week_choices" ADD CONSTRAINT "week_choices_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "week_choices_content_id_index" ON "week_choices" USING btree ("content_id");