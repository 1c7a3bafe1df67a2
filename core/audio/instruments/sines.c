#include "audio/instruments/sines.h"

static const double HIGHEST = 0.48; // cycles a frame

void sine_wave_add(SineWave *wave, double pitch, double level, const float *times,
                   float out[SYNTH_BLOCK]) {
  if (fabs(pitch) > HIGHEST || fabs(level) < INAUDIBLE)
    level = 0;
  float from = wave->level, slope = ((float)level - from) / SYNTH_BLOCK;
  float phase = (float)wave->phase, step = (float)held_between(pitch, -HIGHEST, HIGHEST);
  Four frames = {0, 1, 2, 3};
  for (int i = 0; i < SYNTH_BLOCK && (from != 0 || level != 0); i += 4, frames += 4) {
    Four sines = sines_of(phase + step * (times ? four_load(times + i) : frames));
    four_store(out + i, four_load(out + i) + sines * (from + slope * frames));
  }
  wave->level = (float)level;
  wave->phase += pitch * (times ? times[SYNTH_BLOCK] : SYNTH_BLOCK);
  wave->phase -= floor(wave->phase);
}
