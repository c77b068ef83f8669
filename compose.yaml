# Two servers and two workers behind Caddy, which gets the TLS certificate. Untried: see docs/hosting.md.
# Put DOMAIN and POSTGRES_PASSWORD (letters and digits) in a file called .env.
x-edgewise: &edgewise
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  deploy:
    replicas: 2
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_started
  environment:
    DATABASE_URL: postgresql://edgewise:${POSTGRES_PASSWORD:?}@postgres/edgewise
    REDIS_URL: redis://redis
    EDGEWISE_PUBLIC_URL: https://${DOMAIN:?}
    EDGEWISE_TRUSTED_PROXIES: uniquelocal
    EDGEWISE_METRICS_TOKEN: ${METRICS_TOKEN:-}

services:
  server:
    <<: *edgewise
    command: [serve]
  worker:
    <<: *edgewise
    command: [worker]
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: edgewise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: [CMD, pg_isready, --host, localhost, --username, edgewise]
      interval: 5s
    volumes:
      - database:/var/lib/postgresql/data
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '']
  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ['80:80', '443:443']
    configs:
      - source: caddy
        target: /etc/caddy/Caddyfile
    volumes:
      - certificates:/data

configs:
  caddy:
    content: |
      ${DOMAIN:?} {
        header Strict-Transport-Security max-age=31536000
        reverse_proxy {
          dynamic a server 3000
          lb_try_duration 5s
        }
      }

volumes:
  database:
  certificates:
