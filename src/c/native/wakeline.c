/* Each call checks its pointers, and hands the caller's memory to Java without a copy. */
#include <fenv.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "runtime.h"

/* Fortran gives arrays of different lengths the count -1. */
#define BAD_COUNT "The count is negative or too large, or the arrays differ in length."

#define BUFFER "Ljava/nio/ByteBuffer;"
#define OBJECT "Ljava/lang/Object;"

/* A buffer of Java's holds at most 2 GB. */
enum { MOST_AT_ONCE = 1 << 24, LOCAL_REFERENCES = 32 };

/* A method of the bridge, which is looked up at its first call. Only Entry's are static. */
typedef struct {
  const char *owner, *name, *signature;
  _Atomic(jclass) type;
  _Atomic(jmethodID) id;
} method;

#define METHOD(owner, name, signature) \
  static method name = {"org.wakeline.c." #owner, #name, signature, NULL, NULL}

METHOD(Entry, list, "(I)[B");
METHOD(Entry, openModel, "(I[B[B)" OBJECT);
METHOD(Entry, openFarm, "([B)" OBJECT);
METHOD(Entry, notices, "(" OBJECT ")[B");
METHOD(Entry, codeOf, "(Ljava/lang/Throwable;)I");
METHOD(Entry, messageOf, "(Ljava/lang/Throwable;)[B");
METHOD(NativeModel, evaluate, "(" BUFFER BUFFER BUFFER BUFFER BUFFER BUFFER ")V");
METHOD(NativeFarm, size, "()I");
METHOD(NativeFarm, layout, "(" BUFFER BUFFER ")V");
METHOD(NativeFarm, flow, "(" BUFFER BUFFER "DD" BUFFER ")V");
METHOD(NativeFarm, energy, "(" BUFFER BUFFER BUFFER BUFFER BUFFER ")V");

/* One call into Java. After a step that fails, the others do nothing. */
typedef struct {
  JNIEnv *env;
  wakeline_status status;
  fenv_t arithmetic;
} call;

static int goes_on(const call *c) {
  return c->status == WAKELINE_OK && !(*c->env)->ExceptionCheck(c->env);
}

static call begin(int is_complete) {
  call c = {.env = NULL};
  /* Java's arithmetic must neither trap nor raise the caller's flags. */
  fegetenv(&c.arithmetic);
  fesetenv(FE_DFL_ENV);
  c.status = is_complete ? runtime_attach(&c.env)
                         : runtime_fail(WAKELINE_BAD_INPUT,
                                        "An argument is NULL, or only one of a pair is given.");
  if (c.status != WAKELINE_OK) {
    c.env = NULL;
  } else if ((*c.env)->PushLocalFrame(c.env, LOCAL_REFERENCES) != JNI_OK) {
    (*c.env)->ExceptionClear(c.env);
    c.status = runtime_fail(WAKELINE_FAILED, "Memory ran out.");
    c.env = NULL;
  }
  return c;
}

static int find(call *c, method *m) {
  if (goes_on(c) && !m->id) {
    JNIEnv *env = c->env;
    jclass type = runtime_class(env, m->owner);
    if (goes_on(c)) {
      m->type = (*env)->NewGlobalRef(env, type);
      m->id = strstr(m->owner, "Entry") ? (*env)->GetStaticMethodID(env, type, m->name, m->signature)
                                        : (*env)->GetMethodID(env, type, m->name, m->signature);
    }
  }
  return goes_on(c);
}

static const char *keep(call *c, jbyteArray text) {
  jbyte *bytes = goes_on(c) ? (*c->env)->GetByteArrayElements(c->env, text, NULL) : NULL;
  if (!bytes) {
    return NULL;
  }
  const char *kept = runtime_keep((char *)bytes, (size_t)(*c->env)->GetArrayLength(c->env, text));
  (*c->env)->ReleaseByteArrayElements(c->env, text, bytes, JNI_ABORT);
  c->status = kept ? WAKELINE_OK : WAKELINE_FAILED;
  return kept;
}

static wakeline_status end(call *c) {
  JNIEnv *env = c->env;
  jthrowable thrown = env ? (*env)->ExceptionOccurred(env) : NULL;
  if (thrown) {
    (*env)->ExceptionClear(env);
    wakeline_status status = runtime_fail(WAKELINE_FAILED, "Java failed, and cannot tell why.");
    if (find(c, &codeOf) && find(c, &messageOf)) {
      keep(c, (*env)->CallStaticObjectMethod(env, messageOf.type, messageOf.id, thrown));
    }
    if (goes_on(c)) {
      jint code = (*env)->CallStaticIntMethod(env, codeOf.type, codeOf.id, thrown);
      status = goes_on(c) ? (wakeline_status)code : status;
    }
    (*env)->ExceptionClear(env);
    c->status = status;
  }
  if (env) {
    (*env)->PopLocalFrame(env, NULL);
  }
  fesetenv(&c->arithmetic);
  return c->status;
}

static jobject buffer(call *c, const void *memory, size_t count, size_t each) {
  if (goes_on(c) && count > INT_MAX / each) {
    c->status = runtime_fail(WAKELINE_BAD_INPUT, BAD_COUNT);
  }
  return memory && goes_on(c)
             ? (*c->env)->NewDirectByteBuffer(c->env, (void *)memory, (jlong)(count * each))
             : NULL;
}

static jobject numbers(call *c, const double *values, size_t count) {
  return buffer(c, values, count, sizeof *values);
}

/* Joins some texts, each with this many zeros after it. */
static jbyteArray joined(call *c, const char *const *texts, size_t count, size_t zeros) {
  size_t length = 0;
  for (size_t i = 0; goes_on(c) && i < count; i++) {
    length += strlen(texts[i]) + zeros;
  }
  jbyteArray all = goes_on(c) ? (*c->env)->NewByteArray(c->env, (jsize)length) : NULL;
  for (size_t i = 0, at = 0; goes_on(c) && i < count; at += strlen(texts[i++]) + zeros) {
    (*c->env)->SetByteArrayRegion(c->env, all, (jsize)at, (jsize)strlen(texts[i]),
                                  (const jbyte *)texts[i]);
  }
  return all;
}

static void *hold(call *c, jobject opened) {
  return goes_on(c) ? (*c->env)->NewGlobalRef(c->env, opened) : NULL;
}

static void release(void *held) {
  if (held) {
    call c = begin(1);
    if (goes_on(&c)) {
      (*c.env)->DeleteGlobalRef(c.env, held);
    }
    end(&c);
  }
}

static wakeline_status notices_of(const void *held, const char **text) {
  call c = begin(held && text);
  if (find(&c, &notices)) {
    *text = keep(&c, (*c.env)->CallStaticObjectMethod(c.env, notices.type, notices.id, held));
  }
  return end(&c);
}

static wakeline_status wake_at(const wakeline_model *model, const wakeline_source *source,
                               size_t count, const double *x, const double *y, const double *z,
                               const double *diameters, double *values) {
  wakeline_status status = WAKELINE_OK;
  int is_complete = model && source && (count == 0 || (x && y && z && values));
  if (count > (size_t)-1 / sizeof *x) {
    return runtime_fail(WAKELINE_BAD_INPUT, BAD_COUNT);
  }
  for (size_t at = 0; status == WAKELINE_OK && (at < count || !is_complete); at += MOST_AT_ONCE) {
    size_t some = count - at < MOST_AT_ONCE ? count - at : MOST_AT_ONCE;
    call c = begin(is_complete);
    if (find(&c, &evaluate)) {
      jvalue given[] = {{.l = buffer(&c, source, 1, sizeof *source)},
                        {.l = numbers(&c, x + at, some)},
                        {.l = numbers(&c, y + at, some)},
                        {.l = numbers(&c, z + at, some)},
                        {.l = diameters ? numbers(&c, diameters + at, some) : NULL},
                        {.l = numbers(&c, values + at, some)}};
      if (goes_on(&c)) {
        (*c.env)->CallVoidMethodA(c.env, (jobject)model, evaluate.id, given);
      }
    }
    status = end(&c);
  }
  return status;
}

/* Calls a method of a farm, and ends the call. */
static wakeline_status ask(call *c, const wakeline_farm *farm, method *m, const jvalue *given) {
  if (find(c, m)) {
    (*c->env)->CallVoidMethodA(c->env, (jobject)farm, m->id, given);
  }
  return end(c);
}

wakeline_status wakeline_models(wakeline_role role, const char **ids) {
  call c = begin(ids != NULL);
  if (find(&c, &list)) {
    *ids = keep(&c, (*c.env)->CallStaticObjectMethod(c.env, list.type, list.id, (jint)role));
  }
  return end(&c);
}

wakeline_status wakeline_model_open(wakeline_role role, const char *id, const char *parameters,
                                    wakeline_model **model) {
  if (model) {
    *model = NULL;
  }
  call c = begin(id && model);
  jbyteArray name = joined(&c, &id, 1, 0);
  jbyteArray settings = joined(&c, &parameters, parameters != NULL, 0);
  if (find(&c, &openModel)) {
    *model = hold(&c, (*c.env)->CallStaticObjectMethod(c.env, openModel.type, openModel.id,
                                                       (jint)role, name, settings));
  }
  return end(&c);
}

wakeline_status wakeline_points(const wakeline_model *model, const wakeline_source *source,
                                size_t count, const double *x, const double *y, const double *z,
                                double *values) {
  return wake_at(model, source, count, x, y, z, NULL, values);
}

wakeline_status wakeline_discs(const wakeline_model *model, const wakeline_source *source,
                               size_t count, const double *x, const double *y, const double *z,
                               const double *diameters, double *values) {
  return wake_at(model, source, count, diameters ? x : NULL, y, z, diameters, values);
}

wakeline_status wakeline_model_notices(const wakeline_model *model, const char **text) {
  return notices_of(model, text);
}

void wakeline_model_close(wakeline_model *model) { release(model); }

wakeline_status wakeline_farm_open(size_t count, const char *const *arguments,
                                   wakeline_farm **farm) {
  int is_complete = farm && (arguments || count == 0);
  for (size_t i = 0; is_complete && i < count; i++) {
    is_complete = arguments[i] != NULL;
  }
  if (farm) {
    *farm = NULL;
  }
  call c = begin(is_complete);
  jbyteArray all = joined(&c, arguments, count, 1);
  if (find(&c, &openFarm)) {
    *farm = hold(&c, (*c.env)->CallStaticObjectMethod(c.env, openFarm.type, openFarm.id, all));
  }
  return end(&c);
}

wakeline_status wakeline_farm_size(const wakeline_farm *farm, size_t *count) {
  call c = begin(farm && count);
  if (find(&c, &size)) {
    *count = (size_t)(*c.env)->CallIntMethod(c.env, (jobject)farm, size.id);
  }
  return end(&c);
}

wakeline_status wakeline_farm_layout(const wakeline_farm *farm, size_t count, double *x,
                                     double *y) {
  call c = begin(farm && x && y);
  jvalue given[] = {{.l = numbers(&c, x, count)}, {.l = numbers(&c, y, count)}};
  return ask(&c, farm, &layout, given);
}

wakeline_status wakeline_farm_flow(const wakeline_farm *farm, size_t count, const double *x,
                                   const double *y, double direction, double speed,
                                   wakeline_inflow *inflows) {
  call c = begin(farm && inflows && !x == !y);
  jvalue given[] = {{.l = numbers(&c, x, count)},
                    {.l = numbers(&c, y, count)},
                    {.d = direction},
                    {.d = speed},
                    {.l = buffer(&c, inflows, count, sizeof *inflows)}};
  return ask(&c, farm, &flow, given);
}

wakeline_status wakeline_farm_energy(const wakeline_farm *farm, size_t count, const double *x,
                                     const double *y, double *mwh, double *east, double *north) {
  call c = begin(farm && mwh && !x == !y && !east == !north);
  jvalue given[] = {{.l = numbers(&c, x, count)},
                    {.l = numbers(&c, y, count)},
                    {.l = numbers(&c, mwh, count)},
                    {.l = numbers(&c, east, count)},
                    {.l = numbers(&c, north, count)}};
  return ask(&c, farm, &energy, given);
}

wakeline_status wakeline_farm_notices(const wakeline_farm *farm, const char **text) {
  return notices_of(farm, text);
}

void wakeline_farm_close(wakeline_farm *farm) { release(farm); }
