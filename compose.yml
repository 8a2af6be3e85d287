# Copy .env.example to .env, fill in the Slack tokens and POSTGRES_PASSWORD, then: docker compose up -d
services:
  hoststand:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    environment:
      DATABASE_URL: postgresql://hoststand:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres:5432/hoststand
      HOST: 0.0.0.0
      PORT: 3000
    ports:
      # Loopback only: put a proxy with TLS in front for HTTP mode, the API or the request page.
      - 127.0.0.1:${PORT:-3000}:3000
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: hoststand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the image's set-up runs a temporary server on the socket alone.
      test: pg_isready --host 127.0.0.1 --username hoststand
      interval: 2s
      retries: 30

volumes:
  postgres:
