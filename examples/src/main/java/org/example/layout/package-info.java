/** Drives Wakeline's evaluator from another library's optimiser. */
@NullMarked
package org.example.layout;

import org.jspecify.annotations.NullMarked;
