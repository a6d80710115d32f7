package org.proofload.web;

import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A link between browser and station that can go dead without a word, as a radio link does. */
final class Relay {
    final int port;
    private final Set<NetSocket> sockets = ConcurrentHashMap.newKeySet();
    private volatile boolean dead;

    Relay(Vertx vertx, int stationPort) {
        NetClient client = vertx.createNetClient();
        port = vertx.createNetServer()
                .connectHandler(near -> {
                    near.pause();
                    client.connect(stationPort, "127.0.0.1").onSuccess(far -> {
                        pass(near, far);
                        pass(far, near);
                        near.resume();
                    });
                })
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();
    }

    void die() {
        dead = true;
    }

    /** Connections that lost bytes are no use, so they are reset. */
    void revive() {
        Set<NetSocket> broken = Set.copyOf(sockets);
        dead = false;
        broken.forEach(NetSocket::close);
    }

    private void pass(NetSocket from, NetSocket to) {
        sockets.add(from);
        from.exceptionHandler(reset -> to.close());
        from.closeHandler(end -> to.close());
        from.handler(bytes -> {
            if (!dead) {
                to.write(bytes);
            }
        });
    }
}
