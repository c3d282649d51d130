/**
 * The Gradle plugin, which runs in Gradle's daemon. Nothing in it is API.
 *
 * <p>Gradle rewrites a plugin's classes, so that each variable, system property or file that they read becomes an input of the
 * configuration cache. Code here and in the classes that it uses must read them by reflection, which Gradle does not watch, as
 * {@code UserSettings} and {@code TimesFile} do.
 */
@NullMarked
package dev.gyre.gradle;

import org.jspecify.annotations.NullMarked;
