#include "audio/filter.h"

#include "audio/stereo.h"

// The integrators are trapezoidal, which makes this the bilinear transform of an analogue filter.
void filter_tune(Filter *filter, FilterKind kind, double frequency, double q, double gain,
                 double rate) {
  double angle = 2 * M_PI * held_between(frequency, 20, 0.49 * rate) / rate, g = tan(angle / 2);
  // The tangent keeps a band as wide as was asked, even near half the rate.
  double damping = kind == FILTER_BAND ? 2 * tan(angle / (2 * q)) / sin(angle) : 1 / q;
  double kept = 1 / (1 + g * (g + damping));
  filter->band_rate = (float)(g * kept);
  filter->band_loss = (float)(1 - kept);
  filter->low_rate = (float)(g * g * kept);
  // The input is the sum of the high, the low, and the band times the damping.
  filter->input_gain = (float)(kind == FILTER_HIGH ? gain : 0);
  filter->band_gain = (float)(kind == FILTER_LOW ? 0 : kind == FILTER_HIGH ? -gain : gain);
  filter->band_gain *= (float)damping;
  filter->low_gain = (float)(kind == FILTER_BAND ? 0 : kind == FILTER_HIGH ? -gain : gain);
}
