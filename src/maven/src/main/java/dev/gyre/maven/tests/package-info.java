/** Follows the test classes that Surefire and Failsafe run. */
@NullMarked
package dev.gyre.maven.tests;

import org.jspecify.annotations.NullMarked;
