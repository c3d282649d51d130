package org.gradle.api.services;

@org.jspecify.annotations.NullMarked
public interface BuildService<T extends BuildServiceParameters> {}
