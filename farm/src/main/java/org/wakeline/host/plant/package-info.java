/**
 * What is to be solved: turbines, wind, the site and the choice of models. Everything is immutable
 * and SI. In the farm frame x is east and y north; directions are degrees that the wind comes from,
 * clockwise from north. Values out of range get a {@link org.wakeline.api.BadInputException}.
 * Serialised forms serve to move a plant between processes of one version, not to store it.
 */
@NullMarked
package org.wakeline.host.plant;

import org.jspecify.annotations.NullMarked;
