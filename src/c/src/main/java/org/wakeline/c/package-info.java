/** What libwakeline calls through JNI. Arrays are the caller's own memory, and texts are UTF-8. */
@NullMarked
package org.wakeline.c;

import org.jspecify.annotations.NullMarked;
