/** The Maven core extension. Nothing here is API: Maven finds it by {@code META-INF/plexus/components.xml}. */
@NullMarked
package dev.gyre.maven;

import org.jspecify.annotations.NullMarked;
