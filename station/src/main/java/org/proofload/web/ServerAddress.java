package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import org.proofload.plan.InputException;

/** Where the server listens, and the name by which others reach it. */
record ServerAddress(InetAddress bound, String scheme, String name) {
    static ServerAddress of(WebServer.Options options) {
        InetAddress bound;
        try {
            bound = InetAddress.getByName(options.host());
        } catch (UnknownHostException e) {
            throw new InputException(
                    options.host() + " is not an address. Give --host one of this computer's, or 0.0.0.0 for all.", e);
        }
        String name = options.hostNames().stream()
                .findFirst()
                .orElseGet(() -> bound.isAnyLocalAddress() ? onTheNetwork() : options.host());
        boolean bareIpv6 = name.contains(":") && !name.startsWith("[");
        return new ServerAddress(
                bound, options.certificate() == null ? "http" : "https", bareIpv6 ? "[" + name + "]" : name);
    }

    /** The token follows the #, which a browser never sends, so no proxy or server can log it. */
    String link(int port, String token) {
        return scheme + "://" + name + ":" + port + "/#token=" + URLEncoder.encode(token, UTF_8);
    }

    private static String onTheNetwork() {
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(each -> each instanceof Inet4Address && !each.isLoopbackAddress())
                    .map(InetAddress::getHostAddress)
                    .findFirst()
                    .orElse("localhost");
        } catch (SocketException e) {
            return "localhost";
        }
    }
}
