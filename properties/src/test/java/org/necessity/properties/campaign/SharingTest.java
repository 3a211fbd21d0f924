package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.properties.search.Explorer;

class SharingTest {
  @Test
  void anExplorerHearsTheOthersButNotItself() {
    Exchange exchange = new Exchange();
    Exchange.Reader first = exchange.join();
    Exchange.Reader second = exchange.join();
    Consumer<Explorer> lesson = explorer -> {};

    first.publish(lesson);

    assertThat(first.next()).isNull();
    assertThat(second.next()).isSameAs(lesson);
    assertThat(second.next()).isNull();
    assertThat(exchange.join().next()).isSameAs(lesson);
  }

  @Test
  void anExplorerThatFallsBehindHearsTheLatest() {
    Exchange exchange = new Exchange();
    Exchange.Reader author = exchange.join();
    Exchange.Reader late = exchange.join();
    List<Integer> heard = new ArrayList<>();
    IntStream.range(0, 10_000).forEach(i -> author.publish(explorer -> heard.add(i)));

    Stream.generate(late::next).takeWhile(Objects::nonNull).forEach(lesson -> lesson.accept(null));

    assertThat(heard).hasSize(4096).isSorted().endsWith(9_999);
  }

  @Test
  void shardsCoverEveryModuleAndNoneIsIdle() {
    for (int size = 1; size <= 7; size++) {
      List<Integer> modules = IntStream.range(0, size).boxed().toList();
      for (int count = 1; count <= 7; count++) {
        List<Integer> dealt = new ArrayList<>();
        Set<Long> seeds = new HashSet<>();
        for (int index = 1; index <= count; index++) {
          Shard shard = Shard.parse(index + "/" + count);
          assertThat(shard.of(modules)).isNotEmpty();
          dealt.addAll(shard.of(modules));
          seeds.add(shard.seed(7));
        }
        assertThat(dealt).containsAll(modules).hasSize(Math.max(size, count));
        assertThat(seeds).hasSize(count);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1/0", "1", "", "-1/2", "1/99999999999", "a/b"})
  void aBadShardIsRefused(String text) {
    assertThatThrownBy(() -> Shard.parse(text)).hasMessageContaining("write I/N");
  }
}
