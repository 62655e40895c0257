CREATE TABLE "index_backlog" (
	"posts" integer[] NOT NULL,
	"words" text NOT NULL,
	"uses" smallint NOT NULL,
	"targets" text[] NOT NULL
);
