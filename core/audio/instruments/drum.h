// A drum as a recipe: a few layers that each decay, mixed and saturated.
#pragma once

#include "audio/sample.h"

typedef enum LayerSource {
  LAYER_NONE,
  LAYER_SKIN,  // a sine that falls to its pitch
  LAYER_NOISE, // white
  LAYER_METAL, // six square waves that share no harmonics
  LAYER_BELL,  // two of those
  LAYER_PLATE, // dozens of modes, scattered over the layer's band
} LayerSource;

// Times are in seconds, and frequencies in Hz.
typedef struct DrumLayer {
  LayerSource source;
  double level;     // of its root mean square, after the filters and before the envelope
  double decay;     // to fall by 60 dB
  double low, high; // the band that is kept; 0 leaves that side open
  double pitch;
  double bend, bend_time; // it starts `bend` above its pitch, and falls with this time constant
  double delay, attack;
} DrumLayer;

enum { DRUM_MAX_LAYERS = 6 };

typedef struct Drum {
  double peak;
  double drive; // into the saturation: 0.5 is clean, and 3 is dirty
  DrumLayer layers[DRUM_MAX_LAYERS];
} Drum;

// NULL when memory has run out.
Sample *drum_make(const Drum *drum);
