/* Times a batch of points in C, as BatchTimings does in Java. It takes a turbulence model's id. */
#include <stdio.h>
#include <time.h>
#include <wakeline.h>

enum { POINTS = 100000, ROUNDS = 200 };

static double x[POINTS], y[POINTS], z[POINTS], values[POINTS];

static double now(void) {
  struct timespec time;
  timespec_get(&time, TIME_UTC);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(int count, char **arguments) {
  const wakeline_source source = {126, 90, 0.75, 8, 0.08, 8, 0.08};
  wakeline_model *model;
  if (count != 2 || wakeline_model_open(WAKELINE_ADDED_TKE, arguments[1], NULL, &model)) {
    return 1;
  }
  for (int i = 0; i < POINTS; i++) {
    x[i] = 250 + i % 1499, y[i] = i % 251 - 125, z[i] = i % 163 - 80;
  }
  double best = 1e9;
  for (int round = 0; round < ROUNDS; round++) {
    double start = now();
    if (wakeline_points(model, &source, POINTS, x, y, z, values)) {
      return 1;
    }
    double seconds = now() - start;
    best = seconds < best ? seconds : best;
  }
  printf("batch %g\n", best);
}
