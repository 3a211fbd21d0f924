package org.necessity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final String BAD_BANK = "../examples/paper/bank-b.loo";
  private static final String ATTACK = "../examples/paper/bank-b.RobustB.client.loo";

  @TempDir Path folder;

  @Test
  void judgesEverySpec() {
    Run run = Run.loo("replay", BAD_BANK, ATTACK, "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    JsonNode results = run.json().get("results");
    assertThat(results.findValuesAsText("verdict"))
        .containsExactly(
            "unrefuted", "violated", "violated", "unrefuted", "unrefuted", "unrefuted");
    assertThat(Run.loo("replay", BAD_BANK, ATTACK, "--spec", "RobustA").status()).isZero();
  }

  @Test
  void saysWhereAClientIsStuck() throws IOException {
    Path client = client("main {\n  a := new Account()\n  a.transfer(null, null)\n}");
    Run run = Run.loo("replay", BAD_BANK, client);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("The client is stuck at " + client + ":4:3: ", "null");
  }

  @Test
  void refusesAClientThatReadsAPrivateField() throws IOException {
    Run run =
        Run.loo(
            "replay",
            BAD_BANK,
            client("main { a := new Account() p := a.pwd }"),
            "--format",
            "json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json().at("/errors/0/message").asText()).contains("pwd");
  }

  @Test
  void marksAClientThatIsWrittenOnOneLine() throws IOException {
    String oneLine = Files.readString(Path.of(ATTACK)).replaceAll("//.*", "").replace('\n', ' ');
    Run run =
        Run.loo(
            "replay",
            BAD_BANK,
            Files.writeString(folder.resolve("c.loo"), oneLine),
            "--spec",
            "RobustB");
    assertThat(run.out()).containsPattern("main \\{.*\\(1\\).*\\(2\\)");
  }

  private Path client(String body) throws IOException {
    return Files.writeString(folder.resolve("c.loo"), "client\n" + body);
  }
}
