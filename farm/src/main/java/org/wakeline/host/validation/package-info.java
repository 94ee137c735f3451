/** Observed cases, and how far any set of models lies from them. */
@NullMarked
package org.wakeline.host.validation;

import org.jspecify.annotations.NullMarked;
