/** The command's own streams, locale and exit statuses. */
@NullMarked
package dev.gyre.cli.io;

import org.jspecify.annotations.NullMarked;
