/** Benchmarks. Every figure is a ratio of two timings from one run. */
@NullMarked
package org.wakeline.benchmarks;

import org.jspecify.annotations.NullMarked;
