/* The Java runtime of the process, and each thread's last text. */
#ifndef WAKELINE_RUNTIME_H
#define WAKELINE_RUNTIME_H

#include <jni.h>

#include "wakeline.h"

#pragma GCC visibility push(hidden)

/* Starts Java if this is the first call, and attaches the thread. */
wakeline_status runtime_attach(JNIEnv **env);

/* Returns a class of the bridge by its binary name, or NULL with an exception pending. */
jclass runtime_class(JNIEnv *env, const char *name);

/* Makes some bytes this thread's text, and returns that. It is NULL if memory ran out. */
const char *runtime_keep(const char *bytes, size_t length);

/* Makes a message this thread's text, and returns the status. */
wakeline_status runtime_fail(wakeline_status status, const char *message);

#pragma GCC visibility pop

#endif
