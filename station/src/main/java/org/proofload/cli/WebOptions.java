package org.proofload.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.web.WebServer;
import picocli.CommandLine.Option;

/** The flags of every command that serves the dashboard. */
final class WebOptions {
    @Option(names = "--port", paramLabel = "N", description = "The dashboard's port; 0 for any. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where the dashboard listens; 0.0.0.0 for every network. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(
            names = "--host-name",
            paramLabel = "NAME",
            description = "A name by which others reach the dashboard. May be repeated.")
    List<String> hostNames = new ArrayList<>();

    @Option(names = "--tls-certificate", paramLabel = "PEM", description = "Serves HTTPS with this certificate.")
    @Nullable
    Path certificate;

    @Option(names = "--tls-key", paramLabel = "PEM", description = "The certificate's private key.")
    @Nullable
    Path key;

    /** The links' hashes are kept beside the recording. */
    WebServer.Options forRecording(Path recording) {
        return options(recording.resolveSibling(recording.getFileName() + "-links"));
    }

    WebServer.Options options(@Nullable Path links) {
        String token = System.getenv("PROOFLOAD_TOKEN");
        return new WebServer.Options(
                host, port, token == null || token.isBlank() ? null : token, certificate, key, hostNames, links);
    }
}
