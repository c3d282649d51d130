/** One job, as a whole program for each library. */
@NullMarked
package dev.gyre.bench.jobs;

import org.jspecify.annotations.NullMarked;
