/** The rules for a measured wind series, which the file readers and Spark share. */
@NullMarked
package org.wakeline.host.series;

import org.jspecify.annotations.NullMarked;
