package org.proofload.ingest;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** A way to a loopback port that a test can cut and mend. */
public final class Cable implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 16, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new ArrayList<>();
    private boolean cut;
    private volatile boolean muted;

    public Cable(int farPort) throws IOException {
        background(() -> {
            while (true) {
                join(server.accept(), farPort);
            }
        });
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void background(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException e) {
                // The socket has been closed, which is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private synchronized void join(Socket near, int farPort) throws IOException {
        if (cut) {
            near.close();
            return;
        }
        try {
            Socket far = new Socket(InetAddress.getLoopbackAddress(), farPort);
            sockets.addAll(List.of(near, far));
            pump(near, far);
            pump(far, near);
        } catch (IOException refused) {
            near.close();
        }
    }

    private void pump(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        background(() -> {
            try (from;
                    to) {
                byte[] bytes = new byte[1 << 16];
                for (int count = from.getInputStream().read(bytes);
                        count >= 0;
                        count = from.getInputStream().read(bytes)) {
                    to.getOutputStream().write(bytes, 0, muted ? 0 : count);
                }
            }
        });
    }

    public int port() {
        return server.getLocalPort();
    }

    public synchronized void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
        sockets.clear();
    }

    /** Loses everything without closing anything, as a radio link out of range does. */
    public void mute() {
        muted = true;
    }

    public synchronized void mend() {
        muted = false;
        cut = false;
    }

    @Override
    public void close() throws IOException {
        server.close();
        cut();
    }
}
