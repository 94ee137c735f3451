package org.wakeline.host.resource;

import java.util.List;
import java.util.stream.Stream;
import org.wakeline.host.plant.Coverage;

/**
 * The places on the map at which a resource is known. Each has two indices: along x and y, or among
 * the turbines and 0.
 */
public sealed interface MapNodes extends Coverage permits GridNodes, TurbineNodes {

  /**
   * A node's part in the value at some place.
   *
   * @param first index
   * @param second index
   * @param weight above 0
   */
  record Part(int first, int second, double weight) {}

  /** Returns the nodes that make up the value at a place, in m. */
  List<Part> around(double east, double north);

  /** Tells whether the resource varies from place to place. */
  boolean varies();

  /** Returns each node that has values. */
  Stream<Part> known();
}
