package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The HTML reports in a real browser. It leaves screenshots in {@code target/screenshots}. */
@EnabledIfSystemProperty(
    named = "chromium",
    matches = ".+",
    disabledReason = "needs -Dchromium=PATH")
class BrowserTest {
  private static final Path SCREENSHOTS = Path.of("target/screenshots");

  private static Browser browser;

  @TempDir Path out;

  @BeforeAll
  static void start(@TempDir Path profile) throws Exception {
    browser = new Browser(System.getProperty("chromium"), profile);
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @AfterEach
  void nothingIsLoggedOrFetched() throws Exception {
    assertThat(browser.troubles()).isEmpty();
  }

  @Test
  void stepsThroughTheBanksAttack() throws Exception {
    open("../examples/paper/bank-b.loo", "RobustB", "BankB.RobustB/report.html");
    assertThat(browser.texts("#clauses .truth")).containsExactly("true", "false", "false");
    browser.screenshot(".columns", SCREENSHOTS.resolve("bank.png"));
    assertThat(browser.texts("#heap .arrow.changed, #heap .arrow.dropped")).isNotEmpty();
    browser.press("2");
    assertThat(browser.texts("#clauses .truth").get(1)).isEqualTo("true");
    assertThat(browser.texts("#client .current").get(0)).contains(".transfer(");
    assertThat(browser.texts("#heap .slot.changed text")).contains("0 → -100", "0 → 100");
    assertThat(browser.texts("#heap .thing.external")).hasSize(1);

    browser.press("Home");
    browser.press("ArrowLeft");
    assertThat(position()).startsWith("Step 0 of 6");
    assertThat(browser.texts("#heap .thing.internal")).isEmpty();
    browser.press("ArrowRight");
    browser.click("#next");
    assertThat(position()).startsWith("Step 2 of 6");
    assertThat(browser.texts("#heap .thing.new")).hasSize(1);
    browser.click("#trace tbody tr:nth-child(5)");
    assertThat(position()).startsWith("Step 4 of 6");
  }

  @Test
  void nestsTheDaosCallbacks() throws Exception {
    open("../examples/paper/dao.loo", "NoProfit", "Dao.NoProfit/report.html");
    assertThat(browser.texts("#trace .callback").get(0)).contains("calls back", "receive(");
    assertThat(browser.texts("#trace .nest + .nest")).isNotEmpty();
    assertThat(browser.texts("#calls .call.internal"))
        .hasSize(2)
        .allMatch(call -> call.endsWith(".repay()"));
    String light = browser.ask("getComputedStyle(document.body).backgroundColor");
    browser.click("#theme");
    assertThat(browser.ask("getComputedStyle(document.body).backgroundColor")).isNotEqualTo(light);
    browser.screenshot(".columns", SCREENSHOTS.resolve("dao.png"));
  }

  @Test
  void noObjectIsDrawnOverAnother() throws Exception {
    open("../examples/paper/dom-off-by-one.loo", "DomSpec", "index.html");
    try (Stream<Path> folders = Files.list(out)) {
      browser.open(
          folders.filter(Files::isDirectory).findAny().orElseThrow().resolve("report.html"));
    }
    browser.press("End");
    String overlaps =
        """
        [...document.querySelectorAll('#heap .frame')].map(e => e.getBBox()).map((a, i, all) =>
          all.some((b, j) => j != i && a.x < b.x + b.width && b.x < a.x + a.width
                                    && a.y < b.y + b.height && b.y < a.y + a.height))
        """;
    assertThat(browser.ask(overlaps)).contains("false").doesNotContain("true");
  }

  @Test
  void hostileTextStaysText(@TempDir Path sources) throws Exception {
    open(Hostile.module(sources).toString(), "Café'", "_CON.Cafe_/report.html");
    browser.press("End");
    assertThat(browser.texts("#heap .slot text")).contains("__proto__");
    assertThat(browser.ask("document.body.textContent")).contains("</script><img src=x onerror");
    assertThat(browser.texts("img, i, script")).hasSize(2);
    assertThat(browser.troubles()).isEmpty();
    browser.open(out.resolve("index.html"));
    assertThat(browser.ask("document.body.textContent")).contains("\"$(x)\" <script>.loo");
    assertThat(browser.texts("img, i, script")).hasSize(1);
  }

  private void open(String module, String spec, String page) throws Exception {
    Run run =
        Run.loo("check", module, "--spec", spec, "--seed", 1, "--steps", 5_000_000, "--out", out);
    assertThat(run.status()).as(run.toString()).isEqualTo(1);
    browser.open(out.resolve(page));
  }

  private String position() throws Exception {
    return browser.texts("#position").get(0);
  }
}
