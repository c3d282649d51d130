package org.gradle.api.model;

@org.jspecify.annotations.NullMarked
public interface ObjectFactory {}
