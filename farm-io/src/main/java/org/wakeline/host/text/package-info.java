/**
 * Text as people save it: one decoder, one table reader and one YAML reader for every input file.
 */
@NullMarked
package org.wakeline.host.text;

import org.jspecify.annotations.NullMarked;
