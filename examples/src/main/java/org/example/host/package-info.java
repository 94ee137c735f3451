/** A farm solver in one file. */
@NullMarked
package org.example.host;

import org.jspecify.annotations.NullMarked;
