package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One tab of a headless Chromium that this test starts, driven over the DevTools protocol. */
final class Browser implements AutoCloseable, WebSocket.Listener {
  private static final int WIDTH = 1200;
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern ADDRESS = Pattern.compile("DevTools listening on (ws://\\S+)");

  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final List<JsonNode> events = new ArrayList<>();
  private final Map<String, Object> envelope = new HashMap<>();
  private final Process process;
  private final WebSocket socket;
  private int sent;

  Browser(String executable, Path scratch) throws Exception {
    Path log = scratch.resolve("chromium.log");
    process =
        new ProcessBuilder(
                executable,
                "--headless",
                // Chromium's sandbox refuses to start as root, which CI containers are.
                "--no-sandbox",
                "--disable-gpu",
                "--hide-scrollbars",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--user-data-dir=" + scratch.resolve("profile"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address(log), this).join();
    String tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    JsonNode attached = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true));
    envelope.put("sessionId", attached.get("sessionId").asText());
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", WIDTH, "height", 1100, "deviceScaleFactor", 1.5, "mobile", false));
  }

  void open(Path page) throws Exception {
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").findAny().isEmpty()) {
      events.add(receive());
    }
  }

  /** The value of a JavaScript expression, as text. */
  String ask(String expression) throws Exception {
    JsonNode answer = call("Runtime.evaluate", Map.of("expression", "String(" + expression + ")"));
    assertThat(answer.has("exceptionDetails")).as(answer.toString()).isFalse();
    return answer.at("/result/value").asText();
  }

  /** The text of each element that a CSS selector matches. */
  List<String> texts(String selector) throws Exception {
    String list = "[...document.querySelectorAll(" + JSON.writeValueAsString(selector) + ")]";
    return List.of(
        JSON.readValue(
            ask("JSON.stringify(" + list + ".map(e => e.textContent))"), String[].class));
  }

  void press(String key) throws Exception {
    call("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key));
    call("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key));
  }

  void click(String selector) throws Exception {
    ask("document.querySelector(" + JSON.writeValueAsString(selector) + ").click()");
  }

  /** Saves the page from its top down to the end of an element. */
  void screenshot(String selector, Path file) throws Exception {
    String bottom =
        ask("document.querySelector('" + selector + "').getBoundingClientRect().bottom");
    Map<String, ?> clip =
        Map.of("x", 0, "y", 0, "width", WIDTH, "height", Double.parseDouble(bottom), "scale", 1);
    Files.createDirectories(file.getParent());
    Files.write(
        file,
        call("Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true))
            .get("data")
            .binaryValue());
  }

  /** Everything on the console, every dialog, and every request that is not for a local file. */
  List<JsonNode> troubles() throws Exception {
    ask("0");
    return Stream.concat(
            events(
                "Log.entryAdded|Runtime.(exceptionThrown|consoleAPICalled)|Page.javascriptDialog.*"),
            events("Network.requestWillBeSent")
                .filter(
                    event -> !event.at("/params/request/url").asText().matches("(file|data):.*")))
        .toList();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    partial.append(part);
    if (last) {
      inbox.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private Stream<JsonNode> events(String method) {
    return events.stream().filter(event -> event.path("method").asText().matches(method));
  }

  private JsonNode call(String method, Map<String, ?> params) throws Exception {
    envelope.putAll(Map.of("id", ++sent, "method", method, "params", params));
    socket.sendText(JSON.writeValueAsString(envelope), true).join();
    JsonNode message = receive();
    while (message.path("id").asInt() != sent) {
      events.add(message);
      message = receive();
    }
    assertThat(message.has("error")).as(message.toString()).isFalse();
    return message.get("result");
  }

  private JsonNode receive() throws Exception {
    return JSON.readTree(
        Objects.requireNonNull(inbox.poll(2, TimeUnit.MINUTES), "Chromium is silent"));
  }

  private URI address(Path log) throws Exception {
    for (int tries = 0; tries < 1200 && process.isAlive(); tries++) {
      Matcher address = ADDRESS.matcher(Files.readString(log));
      if (address.find()) {
        return URI.create(address.group(1));
      }
      Thread.sleep(100);
    }
    process.destroyForcibly();
    throw new AssertionError("Chromium did not start:\n" + Files.readString(log));
  }
}
