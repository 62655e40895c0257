# An example that has not been run. Put the variables in deploy/.env: see docs/deploying.md.
name: django-cairn

x-inngest-keys: &inngest-keys
  INNGEST_EVENT_KEY: ${INNGEST_EVENT_KEY:?}
  INNGEST_SIGNING_KEY: ${INNGEST_SIGNING_KEY:?}

services:
  cairn:
    build: { context: .., dockerfile: deploy/Dockerfile }
    init: true
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["cairn:/data"]
    env_file: .env
    environment:
      <<: *inngest-keys
      DATABASE_URL: postgres://cairn:${POSTGRES_PASSWORD:?}@postgres/cairn
      INNGEST_BASE_URL: http://inngest:8288
      INNGEST_SERVE_ORIGIN: http://cairn:3000
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    volumes: ["postgres:/var/lib/postgresql"]
    environment:
      POSTGRES_USER: cairn
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=cairn"]
      interval: 5s

  # No volume, because what is due lives in Postgres. No port, because its dashboard has no sign-in.
  inngest:
    image: inngest/inngest:v1.43.0
    restart: unless-stopped
    # Cairn registers itself when it starts. This is for when only Inngest restarts, and has forgotten.
    command: inngest start --sdk-url http://cairn:3000/api/inngest
    environment: *inngest-keys
    depends_on:
      cairn: { condition: service_healthy }

volumes:
  cairn:
  postgres:
