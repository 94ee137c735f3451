/**
 * The one way in for code that runs the command's studies elsewhere, as the Spark jar does. It is
 * no API.
 */
@NullMarked
package org.wakeline.host.backend;

import org.jspecify.annotations.NullMarked;
