/** Rows in Gradle's status area, for tasks that are started inside a Gradle build. Gyre's Gradle plugin uses them too. */
@NullMarked
package dev.gyre.display.gradle;

import org.jspecify.annotations.NullMarked;
