/** A Maven plugin that shows its progress with Gyre. */
@NullMarked
package com.example.checksum;

import org.jspecify.annotations.NullMarked;
