package org.gradle.api;

@org.jspecify.annotations.NullMarked
public interface Plugin<T> {
    void apply(T target);
}
