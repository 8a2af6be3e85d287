# docker compose up
# With no Slack tokens that is the practice room, at http://127.0.0.1:3000. To connect a workspace,
# copy .env.example to .env and fill in the tokens. Needs Compose 2.24 or later.
services:
  hoststand:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file:
      - path: .env
        required: false
    environment:
      DATABASE_URL: postgresql://hoststand:${POSTGRES_PASSWORD:-hoststand}@postgres:5432/hoststand
      # A published port reaches the container by its network, and not by its loopback.
      HOST: 0.0.0.0
      PRACTICE_HOST: 0.0.0.0
      METRICS_HOST: 0.0.0.0
      # The same inside and out, since the practice room refuses a request for another address.
      PORT: ${PORT:-3000}
    ports:
      # Loopback only, since the practice room has no login. Put a proxy with TLS in front for HTTP
      # mode, the API or the request page.
      - 127.0.0.1:${PORT:-3000}:${PORT:-3000}
    depends_on:
      postgres:
        condition: service_healthy

  # It publishes no port. Set POSTGRES_PASSWORD before the first start if others use this machine.
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: hoststand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-hoststand}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the image's set-up runs a temporary server on the socket alone.
      test: pg_isready --host 127.0.0.1 --username hoststand
      interval: 2s
      retries: 30

volumes:
  postgres:
