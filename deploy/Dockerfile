# An example that has not been run. From the repository's root: docker build -f deploy/Dockerfile .
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:22-bookworm-slim
COPY --from=build /tmp/django-cairn-*.tgz /tmp/cairn.tgz
RUN npm install --global /tmp/cairn.tgz && npm cache clean --force && install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
ENV HOST=0.0.0.0 CAIRN_DATA_DIR=/data XDG_CACHE_HOME=/data/cache
EXPOSE 3000
HEALTHCHECK --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/health').then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["cairn", "start"]
