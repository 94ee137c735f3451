/** Running work: threads, progress, and blame for a provider that fails. */
@NullMarked
package org.wakeline.host.work;

import org.jspecify.annotations.NullMarked;
