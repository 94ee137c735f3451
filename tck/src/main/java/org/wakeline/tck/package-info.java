/**
 * JUnit 5 tests of the SPI's contract. Extend the class for your provider's role, and give it the
 * id.
 */
@NullMarked
package org.wakeline.tck;

import org.jspecify.annotations.NullMarked;
