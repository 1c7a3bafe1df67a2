// What library.c needs of each side.
//
// The lock of library_call is one for the process, since the libraries' state is. It guards every
// Library and all calls into the device libraries, which may take seconds. It is not recursive, and
// no audio callback takes it.
#pragma once

// Looks wherever the system keeps libraries. NULL if it is not there, or is another system's.
void *shared_object_open(const char *name);
void *shared_object_find(void *handle, const char *symbol);
void shared_object_close(void *handle);
