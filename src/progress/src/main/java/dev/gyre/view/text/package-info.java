/** Snapshots as phrases, plain lines and JSON lines. Not part of the API. */
@NullMarked
package dev.gyre.view.text;

import org.jspecify.annotations.NullMarked;
