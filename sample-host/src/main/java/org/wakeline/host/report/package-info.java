/** Turns results into text, CSV, JSON, HTML and pictures. */
@NullMarked
package org.wakeline.host.report;

import org.jspecify.annotations.NullMarked;
