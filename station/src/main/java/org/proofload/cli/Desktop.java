package org.proofload.cli;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import javax.swing.JOptionPane;

/** Reaches a user who started the program with a double click. */
final class Desktop {
    private Desktop() {}

    /** Whether anyone could have double-clicked. */
    static boolean exists() {
        String system = System.getProperty("os.name");
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || System.getenv("DISPLAY") != null
                || System.getenv("WAYLAND_DISPLAY") != null;
    }

    /** Starts the user's browser, and says whether that could be done. Java's own way needs GNOME on Linux. */
    static boolean browse(String link) {
        try {
            new ProcessBuilder(browser(System.getProperty("os.name"), link))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException none) {
            return false;
        }
    }

    private static List<String> browser(String system, String link) {
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", link);
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", link);
    }

    /** After a double click there is no console, or it vanishes with the program. */
    static void showFailure(String message) {
        try {
            JOptionPane.showMessageDialog(null, message, "Proofload", JOptionPane.ERROR_MESSAGE);
        } catch (HeadlessException | AWTError | LinkageError noScreen) {
            // Then it was started from a terminal, which shows the message.
        }
    }
}
