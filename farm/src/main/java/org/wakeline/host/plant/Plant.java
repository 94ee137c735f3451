package org.wakeline.host.plant;

import java.io.Serializable;

/**
 * A farm in its wind.
 *
 * @param name what the user calls it
 * @param farm the turbines
 * @param climate the wind
 * @param site the ground that they may use
 */
public record Plant(String name, Farm farm, WindClimate climate, Site site)
    implements Serializable {}
