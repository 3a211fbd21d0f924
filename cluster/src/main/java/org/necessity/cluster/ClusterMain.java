package org.necessity.cluster;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.necessity.cli.CampaignEngine;
import org.necessity.cli.Main;
import org.necessity.properties.campaign.CampaignResult;
import picocli.CommandLine.Option;

/** The driver. It takes the arguments of {@code loo campaign}, and {@code --round}. */
public final class ClusterMain implements CampaignEngine {
  @Option(
      names = "--round",
      paramLabel = "TIME",
      description = "How long tasks search before they share what they found. Default: 1m.")
  Duration round = Duration.ofMinutes(1);

  private ClusterMain() {}

  public static void main(String[] args) {
    Main.campaign(new ClusterMain(), args);
  }

  /** Better to hear of a mistake now than to pay for a cluster that checks half the specs. */
  @Override
  public boolean toleratesBadModules() {
    return false;
  }

  @Override
  public CampaignResult run(Job job) throws IOException, InterruptedException {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.app.name", "loo campaign")
            .setIfMissing("spark.log.level", "WARN");
    Rounds rounds = new Rounds(job, round);
    if (rounds.isOver()) {
      return rounds.result();
    }
    try (Scratch scratch = Scratch.create();
        JavaSparkContext spark = new JavaSparkContext(conf)) {
      List<String> jars = SubjectJars.ship(job.classpath(), scratch.folder(), spark);
      while (!rounds.isOver()) {
        rounds.play(spark, jars);
      }
      return rounds.result();
    }
  }
}
