-- Seeding corrects the rows that no admin has touched. In the others, these fields change only if they are as shipped.
UPDATE "packages" SET "use_instead" = NULL
WHERE "edited" AND ("name", "use_instead") IN (('django-fsm', '`django-fsm-2`'), ('django-tenant-schemas', '`django-tenants`'));--> statement-breakpoint
UPDATE "releases" SET "python" = '{3.12,3.13,3.14,3.15}'
WHERE "edited" AND "project" = 'django' AND "version" IN ('6.1', '6.2') AND "python" = '{3.12,3.13,3.14}';
