package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import org.proofload.plan.Channel.Kind;
import org.proofload.plan.ExpectedResponse.Point;

/** Reads a channel's {@code expected}. */
final class ExpectedResponseReader {
    private static final int MOST_POINTS = 1000;

    private ExpectedResponseReader() {}

    static ExpectedResponse read(YamlNode node, Kind kind, Unit unit, Unit loadUnit) {
        if (kind == Kind.LOAD || kind == Kind.TEMPERATURE) {
            throw node.error(
                    "a " + kind.label() + " channel is no response of the structure",
                    kind == Kind.LOAD ? "Remove 'expected', and give 'shares' under load" : "Remove 'expected'");
        }
        node.allow("within", "at");
        // At 100 % a dead gauge would be within the band.
        double within = node.get("within").percent(0.1, 99);
        List<Point> points = points(node.get("at"), unit, loadUnit);
        if (points.stream().allMatch(point -> point.reading() == 0)) {
            throw node.get("at")
                    .error("no reading but 0 is expected", "Give the model's reading under load, or remove 'expected'");
        }
        return new ExpectedResponse(within, points);
    }

    private static List<Point> points(YamlNode list, Unit unit, Unit loadUnit) {
        List<Point> points = new ArrayList<>();
        for (YamlNode row : list.items(MOST_POINTS)) {
            if (!row.isMap()) {
                throw row.error("a point needs a load and a reading", "Write it like {load: 600, reading: 165}");
            }
            row.allow("load", "reading");
            YamlNode load = row.get("load");
            Point point = new Point(load.in(loadUnit), row.get("reading").in(unit));
            if (point.load() == 0 && points.isEmpty()) {
                if (point.reading() != 0) {
                    throw row.error(
                            "a zeroed channel reads 0 with no load",
                            "Give what the test load adds, without the permanent load's part");
                }
                continue;
            }
            if (!points.isEmpty()
                    && point.load() <= points.get(points.size() - 1).load()) {
                throw row.error("the expected points are out of order", "List them with 'load' rising");
            }
            load.positive(point.load());
            points.add(point);
        }
        return points;
    }
}
