package org.gradle.api;

@org.jspecify.annotations.NullMarked
public interface Action<T> {
    void execute(T target);
}
