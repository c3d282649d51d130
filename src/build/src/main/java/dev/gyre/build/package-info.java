/** What the plugins of the build tools have in common. Nothing in this module is API. */
@NullMarked
package dev.gyre.build;

import org.jspecify.annotations.NullMarked;
