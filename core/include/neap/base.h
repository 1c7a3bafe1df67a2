// What the other headers share: errors, exact times and the opaque types.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__) && !defined(_WIN32)
#define NEAP_VISIBLE __attribute__((visibility("default")))
#elif defined(NEAP_BUILDING_DLL)
#define NEAP_VISIBLE __declspec(dllexport)
#else
#define NEAP_VISIBLE
#endif

#ifdef __cplusplus
#define NEAP_API extern "C" NEAP_VISIBLE
#else
#define NEAP_API NEAP_VISIBLE
#endif

typedef struct neap_pattern neap_pattern;
typedef struct neap_value neap_value;
typedef struct neap_event neap_event;

// Start with `neap_error error = {0};`. It keeps the first failure, which is the cause of those
// that follow, until you set `failed` to false again. Pass NULL if you do not want to know.
typedef struct neap_error {
  bool failed;
  char message[1024];
  uint64_t reserved[8]; // for later versions, which cannot make it larger
} neap_error;

// An exact time in cycles. One that comes from neap is in lowest terms with `den` above 0, or is
// 0/0 if it does not fit 64 bits.
typedef struct neap_time {
  int64_t num, den;
} neap_time;

static inline neap_time neap_cycles(int64_t num, int64_t den) {
  neap_time time = {num, den};
  return time;
}

// The library's version, such as "0.1.0".
// Threads: any. Real time: yes.
NEAP_API const char *neap_version(void);
