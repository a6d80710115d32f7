package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.proofload.monitor.Json;
import org.proofload.testing.Programs;

/** The one headless Chromium that every browser test shares. Each step waits until the page allows it. */
public final class Browser {
    private static Browser shared;

    private final ChromeDriver driver;

    private Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        // With these two, a new page needs no new process.
                        "--disable-site-isolation-trials",
                        "--disable-back-forward-cache",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--mute-audio");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE", "performance", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.require("chromedriver").toFile())
                        .build(),
                options);
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }

    /** The browser at a laptop's size, on an empty page, with nothing in its logs. */
    public static synchronized Browser fresh() {
        if (shared == null) {
            shared = new Browser();
        }
        shared.leave();
        shared.resize(1366, 768);
        shared.requests();
        shared.errors();
        return shared;
    }

    public static ConditionFactory patiently() {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval((count, last) -> Duration.ofMillis(count < 15 ? 60 : 200))
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    public void open(String link) {
        leave();
        driver.get(link);
    }

    public void leave() {
        driver.get("about:blank");
    }

    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Empty for the computer's own. */
    public void setTimeZone(String zone) {
        driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
    }

    /** The page's heap after a full collection. */
    public long heapBytes() {
        driver.executeCdpCommand("HeapProfiler.collectGarbage", Map.of());
        return ((Number) driver.executeCdpCommand("Runtime.getHeapUsage", Map.of())
                        .get("usedSize"))
                .longValue();
    }

    public Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    /** The text of every match, or a plot's description, with plain single spaces. */
    public String text(String selector) {
        String read = """
                return [...document.querySelectorAll(arguments[0])]
                    .map((each) => each.role === "img" ? each.ariaLabel : each.value || each.innerText)
                    .join(" ").replace(/\\s+/g, " ").trim();
                """;
        return (String) script(read, selector);
    }

    public void see(String selector, String... texts) {
        patiently().untilAsserted(() -> assertThat(text(selector)).contains(texts));
    }

    public void seeNo(String selector) {
        patiently()
                .untilAsserted(() -> assertThat(driver.findElements(By.cssSelector(selector)))
                        .isEmpty());
    }

    public void click(String selector) {
        patiently().untilAsserted(() -> {
            WebElement target = driver.findElement(By.cssSelector(selector));
            // The driver does not scroll to what lies behind the pinned verdict.
            script("arguments[0].scrollIntoView({block: 'nearest'})", target);
            target.click();
        });
    }

    public void type(String selector, CharSequence... keys) {
        patiently().untilAsserted(() -> {
            WebElement field = driver.findElement(By.cssSelector(selector));
            field.clear();
            field.sendKeys(keys);
        });
    }

    /** Picks an entry of a list, once the list offers it. */
    public void choose(String selector, String value) {
        click(selector + " option[value='" + value + "']");
    }

    /** Types into whatever has the focus. */
    public void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    public void pressWithShift(CharSequence keys) {
        new Actions(driver).keyDown(Keys.SHIFT).sendKeys(keys).keyUp(Keys.SHIFT).perform();
    }

    /** Puts a finger on an element at one part of its width, and lifts it at another. */
    public void swipe(String selector, double from, double to) {
        Rectangle box = driver.findElement(By.cssSelector(selector)).getRect();
        Map<String, Object> start = Map.of("x", box.x + from * box.width, "y", box.y + box.height / 2);
        Map<String, Object> end = Map.of("x", box.x + to * box.width, "y", box.y + box.height / 2);
        driver.executeCdpCommand(
                "Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(start)));
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchMove", "touchPoints", List.of(end)));
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    /** A mouse and fingers, for what {@link #click} cannot do. */
    public Pointer pointer() {
        return new Pointer(driver);
    }

    /** Saves a picture of the screen under target/screenshots, for a person to look at. CI has no such person. */
    public void photograph(String name) {
        try {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            script("return new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
            if (!"true".equals(System.getenv("CI"))) {
                Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether all of an element is on the screen, with nothing in front of its middle or its ends. */
    public boolean shows(String selector) {
        return (Boolean) script("""
                const element = document.querySelector(arguments[0]);
                const {left, right, top, bottom} = element.getBoundingClientRect();
                return top >= 0 && bottom <= innerHeight && element.scrollWidth <= Math.ceil(right - left)
                    && [left + 3, (left + right) / 2, right - 3]
                        .every((x) => element.contains(document.elementFromPoint(x, (top + bottom) / 2)));
                """, selector);
    }

    public void downloadTo(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    public void tab(String name) {
        click("[data-tab=" + name + "]");
        see("[aria-current=true]", name);
    }

    /** Fills in the open command, by pairs of field and text, and sends it. */
    public void submit(String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            type("dialog [name=" + fields[i] + "]", fields[i + 1]);
        }
        click("dialog [type=submit]");
    }

    /** Gives a command whose button is on the page, and waits until the station has taken it. */
    public void command(String kind, String... fields) {
        click("[data-command=" + kind + "]");
        submit(fields);
        seeNo("dialog");
    }

    /** What axe-core finds serious or critical on the page as it is. */
    public List<?> seriousFindings() {
        if (Boolean.FALSE.equals(script("return 'axe' in window"))) {
            try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
                script(new String(axe.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return (List<?>) script("""
                return axe.run({resultTypes: ["violations"], preload: false}).then(({violations}) => violations
                    .filter(({impact}) => impact === "serious" || impact === "critical")
                    .flatMap(({id, nodes}) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`)));
                """);
    }

    /** Every address asked for since the last call. */
    public List<String> requests() {
        return driver.manage().logs().get("performance").getAll().stream()
                .map(entry -> Json.read(entry.getMessage()).at("/message/params"))
                .map(params -> params.has("request") ? params.at("/request/url") : params.path("url"))
                .map(JsonNode::asText)
                .filter(url -> url.matches("(http|ws).*"))
                .toList();
    }

    /** Script errors and breaches of the content security policy since the last call. */
    public List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*(Failed to load resource|WebSocket connection to).*"))
                .toList();
    }
}
