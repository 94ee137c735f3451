/** Runs the local commands' own solver and search as Spark tasks. */
@NullMarked
package org.wakeline.spark;

import org.jspecify.annotations.NullMarked;
