package org.wakeline.api;

/** Gauss-Legendre nodes and weights on [0, 1]. The API may not depend on a library for them. */
final class GaussRule {

  private final double[] nodes;
  private final double[] weights;

  GaussRule(int size) {
    nodes = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      double root = Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
      double derivative = 0;
      for (int newtonStep = 0; newtonStep < 6; newtonStep++) {
        double value = legendre(size, root);
        derivative = size * (root * value - legendre(size - 1, root)) / (root * root - 1);
        root -= value / derivative;
      }
      nodes[i] = (1 - root) / 2;
      weights[i] = 1 / ((1 - root * root) * derivative * derivative);
    }
  }

  /** Returns this rule after the substitution {@code t = (1 - cos(π u)) / 2}. */
  GaussRule cosineSpaced() {
    GaussRule mapped = new GaussRule(size());
    for (int i = 0; i < size(); i++) {
      mapped.nodes[i] = (1 - Math.cos(Math.PI * nodes[i])) / 2;
      mapped.weights[i] = weights[i] * Math.PI / 2 * Math.sin(Math.PI * nodes[i]);
    }
    return mapped;
  }

  int size() {
    return nodes.length;
  }

  double node(int index) {
    return nodes[index];
  }

  double weight(int index) {
    return weights[index];
  }

  private static double legendre(int degree, double x) {
    double previous = 0;
    double current = 1;
    for (int n = 1; n <= degree; n++) {
      double next = ((2 * n - 1) * x * current - (n - 1) * previous) / n;
      previous = current;
      current = next;
    }
    return current;
  }
}
