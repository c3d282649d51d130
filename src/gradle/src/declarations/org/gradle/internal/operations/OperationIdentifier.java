package org.gradle.internal.operations;

@org.jspecify.annotations.NullMarked
public final class OperationIdentifier {}
