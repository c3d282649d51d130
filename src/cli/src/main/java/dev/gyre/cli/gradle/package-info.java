/** Starts Gradle with Gyre's plugin, and shows what that plugin reports from Gradle's daemon. */
@NullMarked
package dev.gyre.cli.gradle;

import org.jspecify.annotations.NullMarked;
