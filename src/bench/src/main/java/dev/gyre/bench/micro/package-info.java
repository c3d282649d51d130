/** The hot paths, for JMH. */
@NullMarked
package dev.gyre.bench.micro;

import org.jspecify.annotations.NullMarked;
