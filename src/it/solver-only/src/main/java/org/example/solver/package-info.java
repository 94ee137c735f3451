/** A host of the farm solver alone. */
@NullMarked
package org.example.solver;

import org.jspecify.annotations.NullMarked;
