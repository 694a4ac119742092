# The whole system: a server by default, and every other dc command. Build it from the root of the checkout:
#   docker build -f deploy/docker/Dockerfile -t dc1520/dc .
FROM node:20-bookworm AS build
RUN apt-get update \
 && apt-get install -y --no-install-recommends maven openjdk-17-jdk-headless \
 && rm -rf /var/lib/apt/lists/*
WORKDIR /src
COPY . .
RUN ./dc package \
 && mkdir /opt/dc \
 && tar -xzf dist/dc-[0-9]*.tar.gz -C /opt/dc --strip-components=1

FROM eclipse-temurin:17-jre-noble
# A new volume takes the owner of the folder that it is mounted on.
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 1520 --home-dir /var/lib/dc dc \
 && install -d -o dc -g dc -m 700 /var/lib/dc /run/dc/keys /run/dc/database
COPY --from=build /opt/dc /opt/dc
ENV PATH=/opt/dc/bin:$PATH
USER 1520
WORKDIR /var/lib/dc
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=120s \
  CMD ["curl", "-fsS", "http://127.0.0.1:8080/actuator/health/liveness"]
ENTRYPOINT ["dc"]
CMD ["server", "--line", "/etc/dc/line", "--keys", "/run/dc/keys/station.keys", "--kafka", "kafka:9092", "--bind", "0.0.0.0"]
