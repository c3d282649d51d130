package org.gradle.api.provider;

@org.jspecify.annotations.NullMarked
public interface ValueSourceParameters {}
