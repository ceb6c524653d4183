# For trying the site on one machine. See docs/operating.md before opening it to others.
services:
  app:
    build: .
    command: [serve, --starter]
    environment:
      DATABASE_URL: postgres://unpopular:${POSTGRES_PASSWORD:-unpopular}@database/unpopular
      Unpopular__PublicUrl: ${PUBLIC_URL:-http://localhost:5000}
      Unpopular__Mail__Host: mail
      Unpopular__Mail__Port: "1025"
      Unpopular__Mail__Security: none
      Unpopular__Mail__From: unpopular@example.org
    ports: ["127.0.0.1:5000:8080"]
    volumes: ["files:/data"]
    depends_on:
      database: { condition: service_healthy }
    restart: unless-stopped

  database:
    image: postgres:17-alpine
    environment:
      POSTGRES_USER: unpopular
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-unpopular}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=unpopular]
      interval: 2s
      retries: 30
    restart: unless-stopped

  mail:
    image: axllent/mailpit
    ports: ["127.0.0.1:8025:8025"]
    restart: unless-stopped

volumes:
  files:
  database:
