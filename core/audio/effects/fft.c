#include "audio/effects/fft.h"

#ifdef NEAP_HAS_KISSFFT

#include <kiss_fft.h>
#include <stdatomic.h>

#include "platform/platform.h"

_Static_assert(sizeof(kiss_fft_cpx) == sizeof(float complex), "KissFFT is the one for floats");

static __typeof__(kiss_fft_alloc) *make_plan;
static __typeof__(kiss_fft) *transform;

// They last as long as the process. A complex transform only reads its plan, so all can share it.
static kiss_fft_cfg forward, inverse;
static atomic_bool is_ready;

static void make_plans(void *unused) {
  (void)unused;
  if (!forward)
    forward = make_plan(FFT_SIZE, 0, NULL, NULL);
  if (!inverse)
    inverse = make_plan(FFT_SIZE, 1, NULL, NULL);
  is_ready = forward && inverse;
}

#ifdef NEAP_LINKS_KISSFFT
static bool find_functions(void) {
  make_plan = kiss_fft_alloc;
  transform = kiss_fft;
  return true;
}
#else
static bool find_functions(void) {
  static const Symbol symbols[] = {{"kiss_fft_alloc", &make_plan}, {"kiss_fft", &transform}};
  static Library library = {{"libkissfft-float.so.131", "libkissfft-float.131.dylib",
                             "libkissfft-float.dll", "kissfft-float.dll"},
                            symbols,
                            sizeof symbols / sizeof *symbols};
  return library_load(&library);
}
#endif

const char *fft_load(void) {
  if (is_ready)
    return NULL;
  if (!find_functions())
    return "KissFFT is not installed";
  library_call(make_plans, NULL);
  return is_ready ? NULL : "memory has run out";
}

void fft_forward(const float complex in[FFT_SIZE], float complex out[FFT_SIZE]) {
  transform(forward, (const kiss_fft_cpx *)in, (kiss_fft_cpx *)out);
}

void fft_inverse(const float complex in[FFT_SIZE], float complex out[FFT_SIZE]) {
  transform(inverse, (const kiss_fft_cpx *)in, (kiss_fft_cpx *)out);
}

#else

#include <stdlib.h>

const char *fft_load(void) {
  return "neap was built without KissFFT";
}

// An effect whose library did not load is never run.
void fft_forward(const float complex in[FFT_SIZE], float complex out[FFT_SIZE]) {
  (void)in, (void)out;
  abort();
}

void fft_inverse(const float complex in[FFT_SIZE], float complex out[FFT_SIZE]) {
  fft_forward(in, out);
}

#endif
