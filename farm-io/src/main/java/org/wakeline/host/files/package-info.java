/** Reads a plant from windIO, WAsP and CSV files, and writes one as windIO. */
@NullMarked
package org.wakeline.host.files;

import org.jspecify.annotations.NullMarked;
