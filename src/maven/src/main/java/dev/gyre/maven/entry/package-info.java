/** The components that Maven loads. They are compiled for Java 8, since a component that cannot be loaded would stop Maven altogether. */
@NullMarked
package dev.gyre.maven.entry;

import org.jspecify.annotations.NullMarked;
