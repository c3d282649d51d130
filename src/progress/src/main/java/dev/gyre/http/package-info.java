/** Progress for {@code java.net.http}. No other package needs that module. */
@NullMarked
package dev.gyre.http;

import org.jspecify.annotations.NullMarked;
