# Hullwatch with a Prefect server on PostgreSQL and an S3-compatible store. See docs/deployment.md.
name: hullwatch

x-hullwatch: &hullwatch
  image: hullwatch
  build: {context: .., dockerfile: infra/Containerfile}
  init: true

x-store-access: &store-access
  AWS_ENDPOINT_URL: http://store:7070
  AWS_DEFAULT_REGION: us-east-1
  AWS_ACCESS_KEY_ID: ${STORE_ACCESS_KEY:?set it in infra/.env}
  AWS_SECRET_ACCESS_KEY: ${STORE_SECRET_KEY:?set it in infra/.env}
  AWS_EC2_METADATA_DISABLED: "true"

services:
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: prefect
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in infra/.env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, prefect], interval: 5s, retries: 24}

  # From the same image as the worker, so that client and server are of one version.
  prefect:
    <<: *hullwatch
    restart: unless-stopped
    command: [prefect, server, start, --host, 0.0.0.0]
    environment:
      PREFECT_SERVER_DATABASE_CONNECTION_URL: postgresql+asyncpg://prefect:${POSTGRES_PASSWORD}@postgres/prefect
      PREFECT_SERVER_API_AUTH_STRING: ${PREFECT_LOGIN:?set it in infra/.env}
      PREFECT_SERVER_UI_API_URL: http://127.0.0.1:4200/api
      PREFECT_SERVER_UI_STATIC_DIRECTORY: /home/hullwatch/ui
      PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT: "false"
    ports: ["127.0.0.1:4200:4200"]
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:4200/api/health')"]
      interval: 5s
      start_period: 120s

  store:
    image: versity/versitygw
    restart: unless-stopped
    command: [--port, ":7070", posix, /data]
    environment:
      ROOT_ACCESS_KEY: ${STORE_ACCESS_KEY}
      ROOT_SECRET_KEY: ${STORE_SECRET_KEY}
    volumes: ["store:/data"]
    ports: ["127.0.0.1:7070:7070"]

  set-up:
    <<: *hullwatch
    restart: on-failure:10
    command: [python, /opt/hullwatch/set_up_bucket.py, hullwatch, --plain]
    environment: *store-access
    depends_on: [store]

  worker:
    <<: *hullwatch
    restart: unless-stopped
    command: [hullwatch, serve]
    stop_grace_period: 45s
    environment:
      <<: *store-access
      PREFECT_API_URL: http://prefect:4200/api
      PREFECT_API_AUTH_STRING: ${PREFECT_LOGIN}
      PREFECT_UI_URL: http://127.0.0.1:4200
      HULLWATCH_BUCKET: s3://hullwatch/inbox
      HULLWATCH_STORE: s3://hullwatch/reports
      HULLWATCH_WEBHOOK_URL: ${HULLWATCH_WEBHOOK_URL:-}
    volumes: ["workspace:/workspace"]
    depends_on:
      prefect: {condition: service_healthy}
      set-up: {condition: service_completed_successfully}

volumes:
  postgres:
  store:
  workspace:
