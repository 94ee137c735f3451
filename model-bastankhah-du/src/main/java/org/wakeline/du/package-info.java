/**
 * The model of Du et al. (2025), arXiv:2511.19881, for hosts that use Guice. Other hosts find it as
 * {@code bastankhah-du} through {@link org.wakeline.api.Models}. Equation numbers are the paper's.
 */
@NullMarked
package org.wakeline.du;

import org.jspecify.annotations.NullMarked;
