package dev.gyre.dist;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that takes long, or needs a large download. It runs only with {@code -Dgyre.everything}. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = "gyre.everything",
        matches = "true|",
        disabledReason = "it runs with -Dgyre.everything")
@interface Slow {}
