/** What the Maven extension and the Ant logger share. Nothing in this module is API. */
@NullMarked
package dev.gyre.build;

import org.jspecify.annotations.NullMarked;
