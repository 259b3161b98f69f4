FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && node scripts/slim-packages.js
# The embedded Postgres needs its symlinks, which the server could not make in a folder of root's.
RUN node -e "import('./dist/server/platform/database/embedded/postgres-binaries.js').then((m) => m.postgresBinaries())"

FROM node:24-slim
ENV NODE_ENV=production SIBYL_HOST=0.0.0.0 SIBYL_DATA_DIR=/data
COPY --from=build /app/package.json /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/prisma/migrations /app/prisma/migrations
COPY --from=build /app/examples /app/examples
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/cli/main.js /usr/local/bin/sibyl && install -d -o node -g node -m 700 /data
VOLUME /data
USER node
WORKDIR /data
EXPOSE 3000
HEALTHCHECK --interval=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["sibyl", "serve"]
