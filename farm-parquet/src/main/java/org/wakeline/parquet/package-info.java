/** Reads Parquet for the readers of tables. It is reached as a service, and is no API. */
@NullMarked
package org.wakeline.parquet;

import org.jspecify.annotations.NullMarked;
