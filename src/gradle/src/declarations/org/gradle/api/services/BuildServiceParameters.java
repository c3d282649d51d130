package org.gradle.api.services;

@org.jspecify.annotations.NullMarked
public interface BuildServiceParameters {
    final class None implements BuildServiceParameters {}
}
