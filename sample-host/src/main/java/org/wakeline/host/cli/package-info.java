/** The {@code wakeline} command. It only wires files, studies and reports together. */
@NullMarked
package org.wakeline.host.cli;

import org.jspecify.annotations.NullMarked;
