package org.gradle.internal.service;

@org.jspecify.annotations.NullMarked
public interface ServiceRegistry {}
