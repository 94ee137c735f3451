#define _GNU_SOURCE

#include "runtime.h"

#include <dlfcn.h>
#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_OPTIONS = 64, PATH_SIZE = 4200, STARTER_STACK = 8 << 20 };

typedef jint (*create_function)(JavaVM **, void **, void *);
typedef jint (*find_function)(JavaVM **, jsize, jsize *);

static pthread_once_t keys_once = PTHREAD_ONCE_INIT;
static pthread_key_t text_key;
static pthread_key_t attached_key;

static pthread_once_t start_once = PTHREAD_ONCE_INIT;
static pthread_mutex_t start_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t start_ended = PTHREAD_COND_INITIALIZER;
static int starting;
static pid_t owner;
static JavaVM *vm;
static jobject loader;

/* Why Java did not start, and what it printed meanwhile. */
static char failure[3 * PATH_SIZE];
static char printed[1024];

static void detach(void *unused) {
  (void)unused;
  if (getpid() == owner) {
    (*vm)->DetachCurrentThread(vm);
  }
}

static void make_keys(void) {
  pthread_key_create(&text_key, free);
  pthread_key_create(&attached_key, detach);
}

const char *runtime_keep(const char *bytes, size_t length) {
  pthread_once(&keys_once, make_keys);
  char *text = strndup(bytes, length);
  free(pthread_getspecific(text_key));
  pthread_setspecific(text_key, text);
  return text;
}

wakeline_status runtime_fail(wakeline_status status, const char *message) {
  runtime_keep(message, strlen(message));
  return status;
}

const char *wakeline_message(void) {
  pthread_once(&keys_once, make_keys);
  const char *text = pthread_getspecific(text_key);
  return text ? text : "";
}

/* Returns whether the start was still under way. */
static int end_start(const char *reason, const char *detail) {
  pthread_mutex_lock(&start_lock);
  int was_starting = starting;
  if (was_starting && reason) {
    snprintf(failure, sizeof failure, "%s: %s", reason, detail);
  }
  starting = 0;
  pthread_cond_signal(&start_ended);
  pthread_mutex_unlock(&start_lock);
  return was_starting;
}

/* Java ends the process if it cannot start, unless this hook never returns. */
static void JNICALL on_abort(void) {
  if (end_start("Java could not start. Check WAKELINE_JAVA_OPTS", printed)) {
    for (;;) {
      pause();
    }
  }
}

static void JNICALL on_exit_code(jint code) {
  (void)code;
  on_abort();
}

/* Java's own words must not mix with the caller's standard output. */
static jint JNICALL on_print(FILE *stream, const char *format, va_list values) {
  pthread_mutex_lock(&start_lock);
  size_t used = strlen(printed);
  int held = starting && (stream == stdout || stream == stderr);
  jint length = held ? vsnprintf(printed + used, sizeof printed - used, format, values)
                     : vfprintf(stream == stdout ? stderr : stream, format, values);
  pthread_mutex_unlock(&start_lock);
  return length;
}

/* The jars and the runtime lie in the folder wakeline, beside this library. */
static int find_home(char *home) {
  Dl_info self;
  char *file = dladdr(&owner, &self) ? realpath(self.dli_fname, NULL) : NULL;
  if (file) {
    *strrchr(file, '/') = 0;
    snprintf(home, PATH_SIZE, "%.4096s/wakeline", file);
  }
  free(file);
  return home[0];
}

static void *open_jvm(const char *home) {
  /* A process can hold only one Java, which another library may have loaded. */
  void *library = dlopen(JVM_LIBRARY, RTLD_NOW | RTLD_NOLOAD);
  const char *named = getenv("JAVA_HOME");
  int is_named = named && named[0];
  char path[2 * PATH_SIZE];
  snprintf(path, sizeof path, "%s%s/lib/server/" JVM_LIBRARY, is_named ? named : home,
           is_named ? "" : "/runtime");
  return library ? library : dlopen(path, RTLD_NOW | RTLD_GLOBAL);
}

static jint create_jvm(create_function create, JNIEnv **env) {
  /* -Xrs leaves Ctrl-C and the like to the caller. */
  JavaVMOption options[MOST_OPTIONS] = {{"abort", (void *)on_abort},
                                        {"exit", (void *)on_exit_code},
                                        {"vfprintf", (void *)on_print},
                                        {"-Xrs", NULL}};
  JavaVMInitArgs arguments = {JNI_VERSION_10, 4, options, JNI_FALSE};
  const char *given = getenv("WAKELINE_JAVA_OPTS");
  char *words = strdup(given ? given : "-XX:+UseParallelGC -XX:MaxNewSize=128m");
  char *rest = words;
  char *word = words ? strtok_r(words, " ", &rest) : NULL;
  for (; word && arguments.nOptions < MOST_OPTIONS; word = strtok_r(NULL, " ", &rest)) {
    options[arguments.nOptions++].optionString = word;
  }
  /* Java sets the process's locale, which would change how the caller prints numbers. */
  char *locale = strdup(setlocale(LC_ALL, NULL));
  jint result = word || !words || !locale ? JNI_EINVAL : create(&vm, (void **)env, &arguments);
  setlocale(LC_ALL, locale);
  free(locale);
  free(words);
  return result;
}

static jobject call(JNIEnv *env, jobject on, const char *owner_class, const char *name,
                    const char *signature, jobject first, jobject second) {
  jclass type = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, owner_class);
  if (!type) {
    return NULL;
  }
  if (on || name[0] == '<') {
    jmethodID method = (*env)->GetMethodID(env, type, name, signature);
    return on ? (*env)->CallObjectMethod(env, on, method, first)
              : (*env)->NewObject(env, type, method, first, second);
  }
  return (*env)->CallStaticObjectMethod(env, type,
                                        (*env)->GetStaticMethodID(env, type, name, signature));
}

/* A loader of our own, so that a Java which another library started serves as well. */
static jobject make_loader(JNIEnv *env, const char *jar) {
  jobject file = call(env, NULL, "java/io/File", "<init>", "(Ljava/lang/String;)V",
                      (*env)->NewStringUTF(env, jar), NULL);
  jobject uri = call(env, file, "java/io/File", "toURI", "()Ljava/net/URI;", NULL, NULL);
  jobject url = call(env, uri, "java/net/URI", "toURL", "()Ljava/net/URL;", NULL, NULL);
  jobject parent = call(env, NULL, "java/lang/ClassLoader", "getPlatformClassLoader",
                        "()Ljava/lang/ClassLoader;", NULL, NULL);
  if ((*env)->ExceptionCheck(env)) {
    return NULL;
  }
  jobject urls = (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url);
  return call(env, NULL, "java/net/URLClassLoader", "<init>",
              "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls, parent);
}

jclass runtime_class(JNIEnv *env, const char *name) {
  jobject text = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewStringUTF(env, name);
  return call(env, loader, "java/lang/ClassLoader", "loadClass",
              "(Ljava/lang/String;)Ljava/lang/Class;", text, NULL);
}

static void *start(void *unused) {
  /* Java's threads inherit this, and must not trap on an infinity as the caller's may. */
  fesetenv(FE_DFL_ENV);
  char home[PATH_SIZE] = "";
  void *library = find_home(home) ? open_jvm(home) : NULL;
  if (!library) {
    const char *why = dlerror();
    end_start("Java was not found. Keep the folder wakeline beside the library, or set JAVA_HOME"
              " to Java 17 or later",
              why ? why : "the library cannot find itself");
    return unused;
  }
  JNIEnv *env = NULL;
  jsize found = 0;
  ((find_function)dlsym(library, "JNI_GetCreatedJavaVMs"))(&vm, 1, &found);
  jint result = found ? (*vm)->AttachCurrentThread(vm, (void **)&env, NULL)
                      : create_jvm((create_function)dlsym(library, "JNI_CreateJavaVM"), &env);
  if (result != JNI_OK) {
    end_start("Java 17 or later could not start. Check JAVA_HOME and WAKELINE_JAVA_OPTS", printed);
    return unused;
  }
  char jar[2 * PATH_SIZE];
  snprintf(jar, sizeof jar, "%s/wakeline-c.jar", home);
  jobject own = make_loader(env, jar);
  loader = own ? (*env)->NewGlobalRef(env, own) : NULL;
  int loads = loader && runtime_class(env, "org.wakeline.c.Entry") && !(*env)->ExceptionCheck(env);
  (*env)->ExceptionClear(env);
  (*vm)->DetachCurrentThread(vm);
  end_start(loads ? NULL : "This jar is missing, or the Java that runs it is older than 17", jar);
  return unused;
}

/* Java starts on a thread of its own, which can be given up if it fails. */
static void start_and_wait(void) {
  pthread_once(&keys_once, make_keys);
  owner = getpid();
  starting = 1;
  pthread_t thread;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STARTER_STACK);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  if (pthread_create(&thread, &attributes, start, NULL) != 0) {
    end_start("Java could not start", "no thread could be made");
  }
  pthread_attr_destroy(&attributes);
  pthread_mutex_lock(&start_lock);
  while (starting) {
    pthread_cond_wait(&start_ended, &start_lock);
  }
  pthread_mutex_unlock(&start_lock);
}

wakeline_status runtime_attach(JNIEnv **env) {
  pthread_once(&start_once, start_and_wait);
  if (failure[0]) {
    return runtime_fail(WAKELINE_NO_RUNTIME, failure);
  }
  if (getpid() != owner) {
    return runtime_fail(WAKELINE_NO_RUNTIME,
                        "Java does not survive a fork. Fork before the first call of Wakeline.");
  }
  if ((*vm)->GetEnv(vm, (void **)env, JNI_VERSION_10) != JNI_OK) {
    if ((*vm)->AttachCurrentThreadAsDaemon(vm, (void **)env, NULL) != JNI_OK) {
      return runtime_fail(WAKELINE_NO_RUNTIME, "Java cannot run on this thread. Give it more stack.");
    }
    pthread_setspecific(attached_key, vm);
  }
  return WAKELINE_OK;
}
