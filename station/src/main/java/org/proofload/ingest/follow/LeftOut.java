package org.proofload.ingest.follow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;

/** Counts what a file holds that is not recorded, and puts it into notices. */
final class LeftOut {
    private static final int MOST_REMARKS = 10;

    private final List<String> remarks = new ArrayList<>();
    private @Nullable InputException firstUnreadable;
    private long unreadable;
    private long repeated;
    private long inAnotherFile;
    private boolean toldOfAnotherFile;
    private int remarksMade;

    void unreadable(InputException why) {
        firstUnreadable = unreadable++ == 0 ? why : firstUnreadable;
    }

    void repeated() {
        repeated++;
    }

    void inAnotherFile() {
        inAnotherFile++;
    }

    void remark(String text) {
        if (remarksMade++ <= MOST_REMARKS) {
            remarks.add(remarksMade <= MOST_REMARKS ? text : "more lines without readings are left out");
        }
    }

    @Nullable
    InputException firstUnreadable() {
        return firstUnreadable;
    }

    /** Of all since they were last taken. */
    List<Notice> take(long now, String source, String file, List<String> channels) {
        List<Notice> notices = new ArrayList<>();
        remarks.forEach(remark -> notices.add(new Notice(now, Notice.Kind.INFO, source, file + ": " + remark + ".")));
        if (firstUnreadable != null) {
            String text = "Rows of " + file + " could not be read, wholly or in part (" + unreadable + "). "
                    + firstUnreadable.getMessage();
            notices.add(new Notice(now, Notice.Kind.MALFORMED, source, text, channels, ""));
        }
        if (repeated > 0) {
            String text = file + ": rows that repeat the one before count once (" + repeated + ").";
            notices.add(new Notice(now, Notice.Kind.DUPLICATE, source, text));
        }
        if (inAnotherFile > 0) {
            String text =
                    file + ": readings of a time that another file has covered are left out (" + inAnotherFile + ").";
            notices.add(new Notice(now, toldOfAnotherFile ? Notice.Kind.DUPLICATE : Notice.Kind.INFO, source, text));
            toldOfAnotherFile = true;
        }
        remarks.clear();
        firstUnreadable = null;
        unreadable = 0;
        repeated = 0;
        inAnotherFile = 0;
        return notices;
    }
}
