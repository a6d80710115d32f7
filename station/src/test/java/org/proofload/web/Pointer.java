package org.proofload.web;

import static org.proofload.web.Browser.patiently;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;

/** A real mouse and real fingers, at points of the screen. */
public final class Pointer {
    public record At(double x, double y) {}

    private final ChromeDriver driver;

    Pointer(ChromeDriver driver) {
        this.driver = driver;
    }

    /** A point of an element, by shares of its width from the left and of its height from the top. */
    public At in(String selector, double right, double down) {
        String find = """
                const box = document.querySelector(arguments[0])?.getBoundingClientRect();
                return box?.width ? [box.left + arguments[1] * box.width, box.top + arguments[2] * box.height] : null;
                """;
        List<?> found =
                patiently().until(() -> (List<?>) driver.executeScript(find, selector, right, down), Objects::nonNull);
        return new At(((Number) found.get(0)).doubleValue(), ((Number) found.get(1)).doubleValue());
    }

    public At on(String selector) {
        return in(selector, 0.5, 0.5);
    }

    public void click(At at) {
        drag(at, at);
    }

    public void drag(At from, At to) {
        mouse("mousePressed", from);
        mouse("mouseMoved", to);
        mouse("mouseReleased", to);
    }

    public void wheel(At at, int pixels) {
        driver.executeCdpCommand(
                "Input.dispatchMouseEvent",
                Map.of("type", "mouseWheel", "x", at.x(), "y", at.y(), "deltaX", 0, "deltaY", pixels));
    }

    /** Puts fingers down, moves each to its second point, and lifts them. */
    public void touch(List<At> from, List<At> to) {
        fingers("touchStart", from);
        fingers("touchMove", to);
        fingers("touchEnd", List.of());
    }

    private void mouse(String type, At at) {
        driver.executeCdpCommand(
                "Input.dispatchMouseEvent",
                Map.of("type", type, "x", at.x(), "y", at.y(), "button", "left", "clickCount", 1));
    }

    private void fingers(String type, List<At> points) {
        List<?> touches = Stream.iterate(0, id -> id + 1)
                .limit(points.size())
                .map(id -> Map.of(
                        "id", id, "x", points.get(id).x(), "y", points.get(id).y()))
                .toList();
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", touches));
    }
}
