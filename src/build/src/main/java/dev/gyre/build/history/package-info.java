/** The record of how long the steps of earlier builds took, and its file. */
@NullMarked
package dev.gyre.build.history;

import org.jspecify.annotations.NullMarked;
