package org.proofload.ingest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.proofload.sim.Bridge;
import org.proofload.sim.Login;
import org.proofload.sim.Message;
import org.proofload.sim.OpcUaGateway;
import org.proofload.testing.Mosquitto;

/** A way from the simulated loggers to the station, which a test can break. */
interface Wiring extends AutoCloseable {
    /** In the environment as PROOFLOAD_MQTT_PASSWORD, and needed by the endpoint, the broker and a secure server. */
    String PASSWORD = "k7-tulip-s3cret";

    /** The plan's one source. */
    String source();

    void connect(Sources station) throws Exception;

    void send(List<Message> messages) throws Exception;

    /** Cuts the station's cable, or switches the broker or server off. */
    void fail(boolean restart) throws Exception;

    void recover(boolean restart) throws Exception;

    /** The station's own endpoint, or Mosquitto. */
    final class Mqtt implements Wiring {
        private final Mosquitto broker;
        private final Cable cable;
        private Client logger;

        Mqtt() {
            broker = null;
            cable = null;
        }

        Mqtt(Path folder) throws Exception {
            broker = new Mosquitto(folder, Mosquitto.login(folder, "proofload", PASSWORD));
            cable = new Cable(broker.port());
        }

        @Override
        public String source() {
            return broker == null
                    ? "type: endpoint"
                    : "type: mqtt, url: 'mqtt://127.0.0.1:" + cable.port()
                            + "', username: proofload, passwordEnv: PROOFLOAD_MQTT_PASSWORD";
        }

        @Override
        public void connect(Sources station) throws Exception {
            logger = new Client("tcp://127.0.0.1:" + (broker == null ? station.mqttPort() : broker.port()), options -> {
                options.setUserName("proofload");
                options.setPassword(PASSWORD.toCharArray());
            });
        }

        @Override
        public void send(List<Message> messages) throws Exception {
            for (Message message : messages) {
                logger.send(message.topic(), message.payload(), 1);
            }
            FakeIntake.until(() -> logger.paho.getInFlightMessageCount() == 0);
        }

        @Override
        public void fail(boolean restart) throws Exception {
            if (restart) {
                logger.close();
                broker.kill();
            } else {
                cable.cut();
            }
        }

        @Override
        public void recover(boolean restart) throws Exception {
            if (restart) {
                broker.start();
                connect(null);
            }
            cable.mend();
        }

        @Override
        public void close() throws Exception {
            logger.close();
            if (broker != null) {
                cable.close();
                broker.close();
            }
        }
    }

    /** The simulator's OPC UA server. */
    final class OpcUa implements Wiring {
        private final OpcUaGateway.Settings settings;
        private final Cable cable;
        private OpcUaGateway server;

        /** @param keys null for a server without security */
        OpcUa(Path keys) throws IOException {
            Login login = keys == null ? null : new Login("crew", PASSWORD);
            server = OpcUaGateway.start(
                    new OpcUaGateway.Settings("127.0.0.1", 0, keys, login),
                    Bridge.deBeek().gauges());
            int port = Integer.parseInt(server.url().substring(server.url().lastIndexOf(':') + 1));
            settings = new OpcUaGateway.Settings("127.0.0.1", port, keys, login);
            cable = new Cable(port);
        }

        @Override
        public String source() {
            String secure = ", username: crew, passwordEnv: PROOFLOAD_MQTT_PASSWORD, trust: '"
                    + LinkCase.KEYS.resolve("server.der") + "'";
            return "type: opcua, url: 'opc.tcp://127.0.0.1:" + cable.port()
                    + "', repeat: false, channels: {F1: ns=2;s=F1,"
                    + " F2: ns=2;s=F2, SG1: ns=2;s=SG1, LVDT1: ns=2;s=LVDT1, CW1: ns=2;s=CW1}"
                    + (settings.login() == null ? "" : secure);
        }

        @Override
        public void connect(Sources station) {
            FakeIntake.until(server::subscribed);
        }

        @Override
        public void send(List<Message> messages) {
            messages.forEach(server::publish);
        }

        @Override
        public void fail(boolean restart) throws IOException {
            if (restart) {
                server.close();
            }
            cable.cut();
        }

        @Override
        public void recover(boolean restart) throws IOException {
            if (restart) {
                server = OpcUaGateway.start(settings, Bridge.deBeek().gauges());
            }
            cable.mend();
            connect(null);
        }

        @Override
        public void close() throws IOException {
            cable.close();
            server.close();
        }
    }
}
