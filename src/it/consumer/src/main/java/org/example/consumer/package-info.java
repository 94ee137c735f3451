/** Uses Wakeline as a host would. */
@NullMarked
package org.example.consumer;

import org.jspecify.annotations.NullMarked;
