// A pitched instrument's tone as a sample.
#include <stdlib.h>

#include "audio/instruments.h"

Sample *instrument_record(const Instrument *instrument, Tone tone, double rate) {
  Sample *sample = sample_new(rate, 1, (int64_t)(instrument_length(instrument, tone) * rate));
  Synth *synth = malloc(synth_size());
  if (!sample || !synth) {
    free(sample);
    free(synth);
    return NULL;
  }
  synth_start(synth, instrument, tone, rate);
  synth_render(synth, sample->data, (size_t)sample->length);
  free(synth);
  return sample;
}
