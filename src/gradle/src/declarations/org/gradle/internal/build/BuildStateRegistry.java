package org.gradle.internal.build;

@org.jspecify.annotations.NullMarked
public interface BuildStateRegistry {}
