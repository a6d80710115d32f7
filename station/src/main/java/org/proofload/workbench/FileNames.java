package org.proofload.workbench;

import java.util.regex.Pattern;
import org.proofload.web.Refusal;

/** The names that a job or a file may have. They mean the same, and stay in their folder, on every system. */
final class FileNames {
    static final int LONGEST = 120;

    private static final Pattern FORBIDDEN =
            Pattern.compile("[\\\\/:*?\"<>|\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069]");

    /** Windows opens a device for these in any folder, whatever the extension. */
    private static final Pattern DEVICE =
            Pattern.compile("(?i)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");

    private FileNames() {}

    static boolean isAllowed(String name) {
        return objection(name).isEmpty();
    }

    /** A title such as "A27 / span 2" as a folder's name. */
    static String like(String title) {
        return FORBIDDEN.matcher(title).replaceAll("-").replaceAll("^[. ]+|(?<![. ])[. ]+$", "");
    }

    static String checked(String name) {
        String objection = objection(name);
        if (!objection.isEmpty()) {
            throw Refusal.badRequest(objection);
        }
        return name;
    }

    private static String objection(String name) {
        if (name.isBlank()) {
            return "Give a name.";
        }
        if (name.length() > LONGEST) {
            return "The name is longer than " + LONGEST + " characters. Shorten it.";
        }
        if (FORBIDDEN.matcher(name).find()) {
            return "The name of a file or folder cannot contain any of \\ / : * ? \" < > |. Use a dash instead.";
        }
        if (name.startsWith(".") || name.startsWith(" ") || name.endsWith(".") || name.endsWith(" ")) {
            return "The name of a file or folder cannot begin or end with a dot or a space.";
        }
        return DEVICE.matcher(name).matches()
                ? "Windows keeps the name " + name + " for a device. Choose another."
                : "";
    }
}
