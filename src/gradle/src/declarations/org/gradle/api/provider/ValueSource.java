package org.gradle.api.provider;

@org.jspecify.annotations.NullMarked
public interface ValueSource<T, P extends ValueSourceParameters> {}
