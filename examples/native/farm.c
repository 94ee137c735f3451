/* A farm solver in a page: four turbines in a west wind. It prints each one's speed and TKE. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <wakeline.h>

enum { N = 4 };

/* From upstream to downstream, as in layout.csv. */
static const double east[N] = {0, 700, 1400, 2100}, north[N] = {0, 30, -40, 10};
static const double diameter = 126, hub_height = 90, wind = 9, ambient_ti = 0.08;

/* The CT of turbine.csv, below its rated speed. */
static double thrust(double speed) { return 0.85 - 0.02 * (speed - 3); }

/* In neutral air the streamwise intensity is 1.28 times the total. */
static double tke_of(double ti, double speed) { return 1.5 * pow(ti / 1.28 * speed, 2); }
static double ti_of(double tke, double speed) { return 1.28 * sqrt(tke / 1.5) / speed; }

static void check(wakeline_status status) {
  if (status != WAKELINE_OK) {
    fprintf(stderr, "Error: %s\n", wakeline_message());
    exit(EXIT_FAILURE);
  }
}

int main(void) {
  wakeline_model *deficit, *turbulence;
  check(wakeline_model_open(WAKELINE_DEFICIT, "super-gaussian", NULL, &deficit));
  check(wakeline_model_open(WAKELINE_ADDED_TKE, "bastankhah-du", NULL, &turbulence));

  double speed[N], tke[N];
  for (int i = 0; i < N; i++) {
    speed[i] = wind;
    tke[i] = tke_of(ambient_ti, wind);
  }
  for (int i = 0; i < N; i++) {
    wakeline_source source = {.diameter = diameter,
                              .hub_height = hub_height,
                              .ct = thrust(speed[i]),
                              .speed = speed[i],
                              .ti_streamwise = ti_of(tke[i], speed[i]),
                              .ambient_speed = wind,
                              .ambient_ti_streamwise = ambient_ti};
    double x[N], y[N], z[N], discs[N], lost[N], added[N];
    for (int j = 0; j < N; j++) {
      x[j] = east[j] - east[i];
      y[j] = north[j] - north[i];
      z[j] = 0;
      discs[j] = diameter;
    }
    /* A wake is 0 at its own rotor and upstream. */
    check(wakeline_discs(deficit, &source, N, x, y, z, discs, lost));
    check(wakeline_discs(turbulence, &source, N, x, y, z, discs, added));
    for (int j = 0; j < N; j++) {
      speed[j] -= source.speed * lost[j];
      tke[j] += added[j];
    }
    printf("%d %.12f %.12f\n", i + 1, speed[i], tke[i]);
  }

  const char *notices;
  check(wakeline_model_notices(turbulence, &notices));
  fprintf(stderr, "%s\n", notices);
  wakeline_model_close(deficit);
  wakeline_model_close(turbulence);
}
