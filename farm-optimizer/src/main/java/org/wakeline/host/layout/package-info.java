/**
 * Layout optimisation: lattices for starts, then annealing one turbine at a time. Start at {@link
 * org.wakeline.host.layout.LayoutOptimizer}.
 */
@NullMarked
package org.wakeline.host.layout;

import org.jspecify.annotations.NullMarked;
