/* Errors, threads, forks and the farm. It takes a windIO system, and prints figures for check. */
#define _GNU_SOURCE
#undef NDEBUG
#include <assert.h>
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wakeline.h>

enum { POINTS = 2000, THREADS = 8, TURBINES = 4 };

static const wakeline_source source = {100, 90, 0.75, 8, 0.08, 8, 0.08};
static double x[POINTS], y[POINTS], z[POINTS], found[THREADS + 1][POINTS];
static wakeline_model *shared;

static int refuses(wakeline_status status, const char *words) {
  return status == WAKELINE_BAD_INPUT && strstr(wakeline_message(), words);
}

static void *evaluate(void *values) {
  char id[32];
  wakeline_model *none;
  snprintf(id, sizeof id, "%p", values);
  for (int round = 0; round < 20; round++) {
    assert(wakeline_points(shared, &source, POINTS, x, y, z, values) == WAKELINE_OK);
    /* Each thread hears of its own error. */
    assert(refuses(wakeline_model_open(WAKELINE_DEFICIT, id, NULL, &none), id) && !none);
  }
  return NULL;
}

static void models(void) {
  const char *text;
  wakeline_model *jensen;
  assert(wakeline_models(WAKELINE_ADDED_TKE, &text) == WAKELINE_OK && strstr(text, "coupled\n"));
  assert(refuses(wakeline_models((wakeline_role)7, &text), "role"));
  assert(refuses(wakeline_model_open(WAKELINE_DEFICIT, "jensen", "k", &jensen), "each key once"));
  assert(refuses(wakeline_model_open(WAKELINE_DEFICIT, NULL, NULL, &jensen), "NULL"));
  assert(wakeline_model_open(WAKELINE_DEFICIT, "jensen", "k = 0.05", &jensen) == WAKELINE_OK);

  double behind = 500, axis = 0, bad = NAN, value;
  assert(wakeline_points(jensen, &source, 1, &behind, &axis, &axis, &value) == WAKELINE_OK);
  assert(fabs(value - 0.5 / (1.5 * 1.5)) < 1e-12);
  assert(wakeline_points(jensen, &source, 0, NULL, NULL, NULL, NULL) == WAKELINE_OK);
  assert(refuses(wakeline_points(jensen, &source, 1, &bad, &axis, &axis, &value), "finite"));
  assert(refuses(wakeline_points(jensen, &source, (size_t)-1, x, y, z, &value), "count"));
  assert(refuses(wakeline_discs(jensen, &source, 1, x, y, z, NULL, &value), "NULL"));
  assert(refuses(wakeline_points(NULL, &source, 1, x, y, z, &value), "NULL"));
  wakeline_source odd = source;
  odd.ct = -1;
  assert(refuses(wakeline_points(jensen, &odd, 1, x, y, z, &value), "thrust"));
  wakeline_model_close(jensen);
  wakeline_model_close(NULL);
}

static void threads(void) {
  for (int i = 0; i < POINTS; i++) {
    x[i] = 200 + i, y[i] = i % 90, z[i] = i % 70;
  }
  assert(wakeline_model_open(WAKELINE_ADDED_TKE, "coupled", NULL, &shared) == WAKELINE_OK);
  pthread_t all[THREADS];
  for (int i = 0; i < THREADS; i++) {
    pthread_create(&all[i], NULL, evaluate, found[i]);
  }
  evaluate(found[THREADS]);
  for (int i = 0; i < THREADS; i++) {
    pthread_join(all[i], NULL);
    assert(found[i][300] > 0 && memcmp(found[i], found[THREADS], sizeof found[i]) == 0);
  }
  const char *notices;
  assert(wakeline_model_notices(shared, &notices) == WAKELINE_OK && strstr(notices, "x/D"));
}

static void farm(const char *system) {
  wakeline_farm *row;
  const char *arguments[] = {system, "--preset", "coupled", "--nothing"};
  assert(refuses(wakeline_farm_open(4, arguments, &row), "--nothing"));
  assert(wakeline_farm_open(3, arguments, &row) == WAKELINE_OK);
  size_t count;
  double east[TURBINES], north[TURBINES], mwh[TURBINES], by_east[TURBINES], by_north[TURBINES];
  wakeline_inflow inflows[TURBINES];
  assert(wakeline_farm_size(row, &count) == WAKELINE_OK && count == TURBINES);
  assert(wakeline_farm_layout(row, count, east, north) == WAKELINE_OK);
  assert(refuses(wakeline_farm_flow(row, 3, NULL, NULL, 270, 8, inflows), "4 turbines"));
  assert(wakeline_farm_flow(row, count, NULL, NULL, 270, 8, inflows) == WAKELINE_OK);
  assert(wakeline_farm_energy(row, count, east, north, mwh, by_east, by_north) == WAKELINE_OK);
  printf("%.17g %.17g %.17g\n", inflows[3].power, mwh[3], by_east[3]);
  wakeline_farm_close(row);
}

int main(int count, char **arguments) {
  const char *ids;
#ifdef __GLIBC__
  /* Solvers often trap on these. */
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
  if (count == 1) {
    /* The caller has made sure that Java cannot start. */
    assert(wakeline_models(WAKELINE_DEFICIT, &ids) == WAKELINE_NO_RUNTIME);
    assert(wakeline_models(WAKELINE_DEFICIT, &ids) == WAKELINE_NO_RUNTIME);
    return puts(wakeline_message()) < 0;
  }
  models();
  threads();
  farm(arguments[1]);
  int status;
  if (fork() == 0) {
    _exit(wakeline_models(WAKELINE_DEFICIT, &ids) != WAKELINE_NO_RUNTIME);
  }
  assert(wait(&status) > 0 && status == 0);
}
