/** What ServiceLoader finds. */
@NullMarked
package org.wakeline.du.provider;

import org.jspecify.annotations.NullMarked;
