package com.example;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.necessity.properties.junit.SpecTests;

class LockerSpecsTest {
  @TestFactory
  Stream<DynamicTest> specs() {
    return SpecTests.in("src/test/loo").tests();
  }
}
