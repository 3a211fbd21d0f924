package com.example;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.necessity.properties.jqwik.ClientArbitraries;
import org.necessity.properties.jqwik.HostileClient;

class LockerPropertiesTest {
  @Provide
  Arbitrary<HostileClient> clients() {
    return ClientArbitraries.of("src/test/loo/locker.loo").clients();
  }

  @Property(seed = "1")
  void opensOnlyByKey(@ForAll("clients") HostileClient client) {
    client.assertRespects("OpensOnlyByKey");
  }

  @Property(seed = "1")
  void safeWithoutKey(@ForAll("clients") HostileClient client) {
    client.assertRespects("SafeWithoutKey");
  }
}
