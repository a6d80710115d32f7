# A station with its broker, InfluxDB and Grafana. The settings come from .env: see env.example.
x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: json-file
    options: {max-size: 10m, max-file: "5"}

services:
  station:
    <<: *service
    build: {context: .., dockerfile: deploy/Dockerfile}
    command:
      - run
      - /plans/${TEST_NAME:-example}.yaml
      - --record=/data/${TEST_NAME:-example}.proofload
      - --host=0.0.0.0
      - --host-name=${DASHBOARD_NAME:-localhost}
      - --influx=http://influxdb:8086
      - --influx-database=proofload
    environment:
      PROOFLOAD_TOKEN: ${PROOFLOAD_TOKEN:?see env.example}
      PROOFLOAD_INFLUX_TOKEN: station:${INFLUX_WRITE_PASSWORD:?see env.example}
      MQTT_STATION_PASSWORD: ${MQTT_STATION_PASSWORD:?see env.example}
    ports: ["${DASHBOARD_ADDRESS:-127.0.0.1}:8080:8080"]
    volumes: ["./plans:/plans:ro", "recordings:/data"]
    read_only: true
    # SQLite's native library is unpacked there.
    tmpfs: ["/tmp:exec,mode=1777"]
    cap_drop: [ALL]
    stop_grace_period: 1m
    # Not on InfluxDB: no verdict waits for the copy.
    depends_on: [mosquitto]

  mosquitto:
    <<: *service
    image: eclipse-mosquitto:2.0
    user: "1883:1883"
    working_dir: /mosquitto/data
    entrypoint: [sh, /mosquitto/config/start]
    environment:
      MQTT_STATION_PASSWORD: ${MQTT_STATION_PASSWORD:?see env.example}
      MQTT_LOGGER_PASSWORD: ${MQTT_LOGGER_PASSWORD:?see env.example}
    ports: ["${MQTT_ADDRESS:-127.0.0.1}:1883:1883"]
    volumes: ["./mosquitto:/mosquitto/config:ro", "mosquitto:/mosquitto/data"]
    read_only: true
    cap_drop: [ALL]

  influxdb:
    <<: *service
    image: influxdb:1.8
    # The database and its users are made at the first start only.
    environment:
      INFLUXDB_DB: proofload
      INFLUXDB_HTTP_AUTH_ENABLED: "true"
      INFLUXDB_HTTP_LOG_ENABLED: "false"
      INFLUXDB_REPORTING_DISABLED: "true"
      INFLUXDB_ADMIN_USER: admin
      INFLUXDB_ADMIN_PASSWORD: ${INFLUX_ADMIN_PASSWORD:?see env.example}
      INFLUXDB_WRITE_USER: station
      INFLUXDB_WRITE_USER_PASSWORD: ${INFLUX_WRITE_PASSWORD:?see env.example}
      INFLUXDB_READ_USER: grafana
      INFLUXDB_READ_USER_PASSWORD: ${INFLUX_READ_PASSWORD:?see env.example}
    ports: ["${INFLUX_ADDRESS:-127.0.0.1}:8086:8086"]
    volumes: ["influxdb:/var/lib/influxdb"]

  grafana:
    <<: *service
    image: grafana/grafana:12.1.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_ADMIN_PASSWORD:?see env.example}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/boards/proofload.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      INFLUX_READ_PASSWORD: ${INFLUX_READ_PASSWORD:?see env.example}
    ports: ["${GRAFANA_ADDRESS:-127.0.0.1}:3000:3000"]
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/boards:/etc/grafana/boards:ro
      - grafana:/var/lib/grafana
    cap_drop: [ALL]
    depends_on: [influxdb]

volumes:
  recordings:
  mosquitto:
  influxdb:
  grafana:
