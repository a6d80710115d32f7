package org.proofload.benchmark;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Publishes at QoS 1 to loopback, with a window of unacknowledged frames. */
final class Logger implements AutoCloseable, IMqttActionListener {
    private static final int WINDOW = 200;

    private final MqttAsyncClient client;
    private final Semaphore window = new Semaphore(WINDOW);

    Logger(int port) throws MqttException {
        this(port, SocketFactory.getDefault());
    }

    Logger(int port, SocketFactory sockets) throws MqttException {
        client = new MqttAsyncClient("tcp://127.0.0.1:" + port, "benchmark", new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setSocketFactory(sockets);
        options.setMaxInflight(10 * WINDOW);
        client.connect(options).waitForCompletion();
    }

    void publish(byte[] frame) throws MqttException, InterruptedException {
        acquire(1);
        client.publish("proofload/data/all", frame, 1, false, null, this);
    }

    /** Waits until everything has been acknowledged. */
    void drain() throws InterruptedException {
        acquire(WINDOW);
        window.release(WINDOW);
    }

    private void acquire(int frames) throws InterruptedException {
        if (!window.tryAcquire(frames, 1, TimeUnit.MINUTES)) {
            throw new IllegalStateException("Nothing was acknowledged for a minute.");
        }
    }

    @Override
    public void onSuccess(IMqttToken token) {
        window.release();
    }

    @Override
    public void onFailure(IMqttToken token, Throwable cause) {}

    @Override
    public void close() throws MqttException {
        client.disconnect().waitForCompletion();
        client.close();
    }
}
