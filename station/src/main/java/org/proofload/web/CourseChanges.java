package org.proofload.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Course;
import org.proofload.monitor.Json;

/** Decides when the course is pushed. It goes whole, so a countdown must not send 200 entries four times a second. */
final class CourseChanges {
    /** The part of the push budget that countdowns may take. */
    private static final int BYTES_PER_TURN = StateChanges.BYTES_PER_SECOND / StateChanges.PER_SECOND / 4;

    private @Nullable Course sent;
    private int turnsToWait;

    /** @param mayWait whether a change of the countdowns alone may be held back */
    boolean isDue(Course course, boolean mayWait) {
        turnsToWait = Math.max(0, turnsToWait - 1);
        if (course.equals(sent)
                || (mayWait && turnsToWait > 0 && sent != null && settled(sent).equals(settled(course)))) {
            return false;
        }
        sent = course;
        turnsToWait = Json.write(course).length() / BYTES_PER_TURN;
        return true;
    }

    /** Keeps of each countdown only whether it runs or has run out. */
    private static Course settled(Course course) {
        List<Course.Due> due = course.readingsDue().stream()
                .map(each -> new Course.Due(
                        each.channel(), each.unit(), each.seconds() == null ? null : Math.signum(each.seconds())))
                .toList();
        return new Course(
                course.targets(),
                course.goingOnTo(),
                course.breaks(),
                due,
                course.entries(),
                course.revision(),
                course.stopCanBeLifted());
    }
}
