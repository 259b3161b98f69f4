# Postgres, a mail catcher, and two servers behind a proxy. See docs/deployment.md.
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
#   docker compose up --build

x-server: &server
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  environment:
    DATABASE_URL: postgres://sibyl@postgres/sibyl
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in a file named .env}
    SIBYL_PUBLIC_URL: ${SIBYL_PUBLIC_URL:-http://localhost:3000}
    SIBYL_TRUST_PROXY: ${SIBYL_TRUST_PROXY:-1}
    SIBYL_ADMIN_TOKEN: ${SIBYL_ADMIN_TOKEN:-}
    SIBYL_SMTP_URL: ${SIBYL_SMTP_URL:-smtp://mailpit:1025}
    SIBYL_MAIL_FROM: ${SIBYL_MAIL_FROM:-Sibyl <sibyl@example.com>}

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: sibyl
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in a file named .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=sibyl']
      interval: 2s
      retries: 30

  # Shows every mail at http://localhost:8025, and delivers none. Set SIBYL_SMTP_URL for a real sale.
  mailpit:
    image: axllent/mailpit
    restart: unless-stopped
    ports:
      - '127.0.0.1:8025:8025'

  server-1: *server
  server-2: *server

  proxy:
    image: haproxy:3.2
    restart: unless-stopped
    depends_on: [server-1, server-2]
    ports:
      - '127.0.0.1:3000:3000'
    volumes:
      - ./deploy/haproxy.cfg:/usr/local/etc/haproxy/haproxy.cfg:ro

volumes:
  postgres:
