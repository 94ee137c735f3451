/* Wake deficit and wake-added turbulence for C, C++ and Fortran. All units are SI.
 *
 * Every call may come from any thread, and threads may share a model or a farm. No call ends the
 * process. One that fails returns its code, and leaves its results undefined. */
#ifndef WAKELINE_H
#define WAKELINE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
  WAKELINE_OK = 0,
  /* An argument or a file is wrong. */
  WAKELINE_BAD_INPUT = 1,
  /* Java or the jars could not be started in this process. */
  WAKELINE_NO_RUNTIME = 2,
  /* Wakeline or a plug-in failed, or memory ran out. */
  WAKELINE_FAILED = 3
} wakeline_status;

typedef enum {
  /* A share of the speed at the turbine. */
  WAKELINE_DEFICIT = 0,
  /* In m^2/s^2. */
  WAKELINE_ADDED_TKE = 1
} wakeline_role;

typedef struct wakeline_model wakeline_model;
typedef struct wakeline_farm wakeline_farm;

/* A turbine that sheds a wake. Each intensity is over the speed before it. For a turbine in no
 * wake, the ambient values are its own. */
typedef struct {
  double diameter, hub_height, ct;
  double speed, ti_streamwise;
  double ambient_speed, ambient_ti_streamwise;
} wakeline_source;

/* What reaches a rotor, and what it does. The TKE is the total, and the power is in W. */
typedef struct {
  double speed, tke, ti_streamwise, ct, power;
} wakeline_inflow;

/* Texts are UTF-8, with one item in each line. They belong to the library, and last until the same
 * thread's next call that fails or gives a text. */

/* Returns why this thread's last call failed. */
const char *wakeline_message(void);

/* Gives the ids of the models of a role, with those in the folders of WAKELINE_PLUGINS. */
wakeline_status wakeline_models(wakeline_role role, const char **ids);

/* Builds a model. The parameters are as in "k=0.04,ceps=0.2", or NULL. */
wakeline_status wakeline_model_open(wakeline_role role, const char *id, const char *parameters,
                                    wakeline_model **model);

/* Gives the wake at points: x downstream of the hub, y to the left and z above it. */
wakeline_status wakeline_points(const wakeline_model *model, const wakeline_source *source,
                                size_t count, const double *x, const double *y, const double *z,
                                double *values);

/* Gives its means over discs that face the wind, with such centres. */
wakeline_status wakeline_discs(const wakeline_model *model, const wakeline_source *source,
                               size_t count, const double *x, const double *y, const double *z,
                               const double *diameters, double *values);

/* Gives what the model has clamped or extrapolated so far. */
wakeline_status wakeline_model_notices(const wakeline_model *model, const char **notices);

/* Frees a model that no thread uses any more. It may be NULL. */
void wakeline_model_close(wakeline_model *model);

/* Reads a farm, from the arguments that the command aep would take for its files and models. */
wakeline_status wakeline_farm_open(size_t count, const char *const *arguments,
                                   wakeline_farm **farm);

/* Gives its number of turbines, which is the count of the next three calls. */
wakeline_status wakeline_farm_size(const wakeline_farm *farm, size_t *count);

/* Gives their places, east and north. */
wakeline_status wakeline_farm_layout(const wakeline_farm *farm, size_t count, double *x, double *y);

/* Solves one wind, which comes from a direction in degrees. With x and y the turbines stand there,
 * and with NULL for both where they were read. */
wakeline_status wakeline_farm_flow(const wakeline_farm *farm, size_t count, const double *x,
                                   const double *y, double direction, double speed,
                                   wakeline_inflow *inflows);

/* Gives each turbine's net energy in a year. Unless both are NULL, east and north get the gradient
 * of the farm's, in MWh/m. */
wakeline_status wakeline_farm_energy(const wakeline_farm *farm, size_t count, const double *x,
                                     const double *y, double *mwh, double *east, double *north);

/* Gives what was assumed of the files, and what the models have clamped or extrapolated so far. */
wakeline_status wakeline_farm_notices(const wakeline_farm *farm, const char **notices);

/* Frees a farm that no thread uses any more. It may be NULL. */
void wakeline_farm_close(wakeline_farm *farm);

#ifdef __cplusplus
}
#endif

#endif
