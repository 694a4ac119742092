# PostgreSQL, Kafka, two servers, a gateway and the simulated field. docs/administrator/deployment.md explains it.
#   docker compose up --build --detach
#   docker compose exec server-1 dc account add anna --role admin

x-line: &line ${DC_LINE:-./examples/demo}:/etc/dc/line:ro

x-confined: &confined
  read_only: true
  tmpfs: ["/tmp:exec"] # Netty unpacks its native library there
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-often: &often
  interval: 10s
  timeout: 10s
  retries: 3
  start_period: 120s

x-server: &server
  <<: *confined
  build: &dc {context: ., dockerfile: deploy/docker/Dockerfile}
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DC_DATABASE: jdbc:postgresql://postgres:5432/dc
    DC_DATABASE_PASSWORD_FILE: /run/dc/database/password
    DC_JAVA_OPTS: -Xmx1g
  volumes: [*line, "keys:/run/dc/keys:ro", "database-password:/run/dc/database:ro"]
  networks: [browsers, database, broker]
  depends_on:
    secrets: {condition: service_completed_successfully}
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}
  healthcheck:
    <<: *often
    # A load balancer should check the same. Plain /actuator/health is DOWN on every server while the field is not heard.
    test: [CMD, curl, -fsS, "http://127.0.0.1:8080/actuator/health/readiness"]

services:
  # Makes the database's password and the stations' signing keys at the first start, and ends.
  secrets:
    <<: *confined
    build: *dc
    command: >-
      secrets --line /etc/dc/line --keys /run/dc/keys/station.keys
      --database-password-file /run/dc/database/password
    volumes: [*line, "keys:/run/dc/keys", "database-password:/run/dc/database"]
    network_mode: none
    healthcheck: {disable: true}

  postgres:
    image: postgres:17.5
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: dc
      POSTGRES_DB: dc
      POSTGRES_PASSWORD_FILE: /run/dc/database/password
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes: ["postgres:/var/lib/postgresql/data", "database-password:/run/dc/database:ro"]
    networks: [database]
    depends_on:
      secrets: {condition: service_completed_successfully}
    healthcheck:
      <<: *often
      # Over TCP, which stays shut while the database is being created.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, dc, -d, dc]

  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: CLIENT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: CLIENT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: CLIENT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # A lone broker has no replica to fall back on, so it syncs each record before it answers.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_GROUP_MIN_SESSION_TIMEOUT_MS: "1000"
    volumes: ["kafka:/var/lib/kafka/data"]
    networks: [broker]
    healthcheck:
      <<: *often
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 30s
      timeout: 30s

  server-1:
    <<: *server
    command: >-
      server --line /etc/dc/line --keys /run/dc/keys/station.keys --kafka kafka:9092
      --bind 0.0.0.0 --port 8080 --advertise http://server-1:8080
    ports: ["127.0.0.1:8081:8080"]

  server-2:
    <<: *server
    command: >-
      server --line /etc/dc/line --keys /run/dc/keys/station.keys --kafka kafka:9092
      --bind 0.0.0.0 --port 8080 --advertise http://server-2:8080
    ports: ["127.0.0.1:8082:8080"]

  gateway:
    <<: *confined
    build: {context: ., dockerfile: deploy/docker/Dockerfile.gateway}
    restart: unless-stopped
    stop_grace_period: 30s
    command: >-
      gateway --line /etc/dc/line --keys /run/dc/keys/station.keys --kafka kafka:9092
      --field field:5020 --data /var/lib/dc --panel 0.0.0.0:8090
    environment:
      DC_JAVA_OPTS: -Xmx256m
    volumes: [*line, "keys:/run/dc/keys:ro", "gateway:/var/lib/dc"]
    networks: [panel, broker, modbus]
    ports: ["127.0.0.1:8090:8090"]
    depends_on:
      secrets: {condition: service_completed_successfully}
      kafka: {condition: service_healthy}
      field: {condition: service_healthy}
    healthcheck:
      <<: *often
      test: [CMD, curl, -fsS, "http://127.0.0.1:8090/health"]

  field:
    <<: *confined
    build: *dc
    restart: unless-stopped
    command: field --line /etc/dc/line --bind 0.0.0.0 --port 5020
    environment:
      DC_JAVA_OPTS: -Xmx256m
    volumes: [*line]
    networks: [modbus]
    healthcheck:
      <<: *often
      test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/5020"]

# Kafka here and Modbus anywhere ask for no password, so only those who need them share a network with them.
networks:
  browsers: {}
  panel: {}
  database: {internal: true}
  broker: {internal: true}
  modbus: {internal: true}

volumes:
  keys: {}
  database-password: {}
  postgres: {}
  kafka: {}
  gateway: {}
