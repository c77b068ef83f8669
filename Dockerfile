# Untried: no Docker engine was at hand when this was written. See docs/hosting.md.
FROM node:20-bookworm-slim AS build
WORKDIR /opt/edgewise
COPY . .
RUN npm ci --ignore-scripts \
  && npm run build \
  && npm prune --omit=dev --ignore-scripts \
  && rm -rf .next/cache

FROM node:20-bookworm-slim
COPY --from=build /opt/edgewise /opt/edgewise
RUN install -d -o node -g node -m 700 /data
USER node
ENV EDGEWISE_HOST=0.0.0.0 EDGEWISE_DATA=/data
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["node", "/opt/edgewise/bin/edgewise.js"]
CMD ["serve"]
