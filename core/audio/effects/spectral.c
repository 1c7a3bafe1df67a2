// SuperDirt's effects on the spectrum. Each is a change that stft.c makes to every window.
#include "audio/effects/stft.h"
#include "library/support/random.h"

// Defines a row's `run`.
#define RUN_ON_SPECTRUM(run, change)                                                               \
  static void run(void *state, const EffectInput *input, Block *block, size_t count) {             \
    stft_run(state, input, block, count, change);                                                  \
  }

// Likewise for a change that can be very loud, whose result is therefore saturated.
#define RUN_SATURATED(run, change)                                                                 \
  static void run(void *state, const EffectInput *input, Block *block, size_t count) {             \
    if (stft_run(state, input, block, count, change))                                              \
      saturate(block, count);                                                                      \
  }

// Within 0.0001 of tanh, and much faster: its Pade approximant, up to where that reaches 1.
static float quick_tanh(float value) {
  double x = held_between(value, -4.97, 4.97), square = x * x;
  return (float)(x * (135135 + square * (17325 + square * (378 + square))) /
                 (135135 + square * (62370 + square * (3150 + square * 28))));
}

static void saturate(Block *block, size_t count) {
  for (int side = 0; side < 2; side++)
    for (size_t i = 0; i < count; i++)
      block->sides[side][i] = quick_tanh(block->sides[side][i]);
}

static float magnitude_of(float complex bin) {
  double real = crealf(bin), imaginary = cimagf(bin);
  return (float)sqrt(real * real + imaginary * imaginary);
}

// The bin with a magnitude of 1. An empty one has the phase 0.
static float complex phase_of(float complex bin, float magnitude) {
  return magnitude > 0 ? bin / magnitude : 1;
}

// Leaves the phases in the spectrum.
static void take_magnitudes(Spectrum *spectrum, float magnitudes[BIN_COUNT]) {
  for (int i = 0; i < BIN_COUNT; i++) {
    magnitudes[i] = magnitude_of(spectrum->bins[i]);
    spectrum->bins[i] = phase_of(spectrum->bins[i], magnitudes[i]);
  }
}

// ---- freeze ----

enum { FIRST_FULL_WINDOW = 1 }; // half of the one before lies before the event

typedef struct Frozen {
  float dc, nyquist, magnitudes[BIN_COUNT];
  float complex phases[BIN_COUNT], turns[BIN_COUNT]; // how far each phase moves in a hop
} Frozen;

typedef struct Freeze {
  Stft stft;
  Frozen sides[2];
} Freeze;

static void remember_magnitudes(Frozen *frozen, const Spectrum *spectrum) {
  frozen->dc = spectrum->dc;
  frozen->nyquist = spectrum->nyquist;
  for (int i = 0; i < BIN_COUNT; i++)
    frozen->magnitudes[i] = magnitude_of(spectrum->bins[i]);
}

static void remember_phases(Frozen *frozen, const Spectrum *spectrum) {
  for (int i = 0; i < BIN_COUNT; i++) {
    float complex phase = phase_of(spectrum->bins[i], magnitude_of(spectrum->bins[i]));
    frozen->turns[i] = phase * conjf(frozen->phases[i]);
    frozen->phases[i] = phase;
  }
}

static void turn_phases(Frozen *frozen) {
  for (int i = 0; i < BIN_COUNT; i++) {
    float complex turned = frozen->phases[i] * frozen->turns[i];
    frozen->phases[i] = phase_of(turned, magnitude_of(turned)); // or rounding would build up
  }
}

// Each bin keeps its magnitude, and goes on turning as it last did. From an event's start, those
// are the magnitudes of the first full window, and the turns between that and the next.
static void freeze(Spectrum *spectrum, const EffectInput *input) {
  Frozen *frozen = &((Freeze *)spectrum->state)->sides[spectrum->side];
  if (input->values[0] <= 0 || spectrum->index <= FIRST_FULL_WINDOW) {
    remember_magnitudes(frozen, spectrum);
    remember_phases(frozen, spectrum);
    return;
  }
  if (spectrum->index == FIRST_FULL_WINDOW + 1)
    remember_phases(frozen, spectrum);
  else
    turn_phases(frozen);
  spectrum->dc = frozen->dc;
  spectrum->nyquist = frozen->nyquist;
  for (int i = 0; i < BIN_COUNT; i++)
    spectrum->bins[i] = frozen->phases[i] * frozen->magnitudes[i];
}

RUN_ON_SPECTRUM(run_freeze, freeze)

const Effect freeze_effect = {
    "freeze",
    "Above 0, holds the spectrum of the sound's start until the event ends.",
    .controls = {{KEY(freeze), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE}},
    .state_size = sizeof(Freeze),
    .load = stft_load,
    .run = run_freeze};

// ---- comb ----

// Up to 256 teeth, with wider gaps the more there are.
static void comb(Spectrum *spectrum, const EffectInput *input) {
  double amount = input->values[0], teeth_per_bin = 256 * amount / (BIN_COUNT + 1);
  for (int i = 0; i <= BIN_COUNT; i++) {
    double place = (i + 1) * teeth_per_bin;
    if (place - (int)place <= 1 - amount)
      continue;
    if (i < BIN_COUNT)
      spectrum->bins[i] = 0;
    else
      spectrum->nyquist = 0;
  }
}

RUN_ON_SPECTRUM(run_comb, comb)

const Effect comb_effect = {"spectral comb",
                            "Cuts evenly spaced gaps in the spectrum.",
                            .controls = {{KEY(comb), ABSENT, 0, 1}},
                            .state_size = sizeof(Stft),
                            .load = stft_load,
                            .run = run_comb};

// ---- smear ----

// Each magnitude becomes the mean of those up to 64 bins away, by a running sum.
static void smear(Spectrum *spectrum, const EffectInput *input) {
  int reach = (int)exp2(6 * input->values[0]);
  float magnitudes[BIN_COUNT];
  take_magnitudes(spectrum, magnitudes);
  double sum = 0, share = 1.0 / (2 * reach + 1);
  for (int i = 0; i < reach; i++)
    sum += magnitudes[i];
  for (int i = 0; i < BIN_COUNT; i++) {
    sum += i + reach < BIN_COUNT ? magnitudes[i + reach] : 0;
    spectrum->bins[i] *= (float)(sum * share);
    sum -= i >= reach ? magnitudes[i - reach] : 0;
  }
}

RUN_ON_SPECTRUM(run_smear, smear)

const Effect smear_effect = {"smear",
                             "Spreads the level of each frequency over its neighbours.",
                             .controls = {{KEY(smear), ABSENT, 0, 1}},
                             .state_size = sizeof(Stft),
                             .load = stft_load,
                             .run = run_smear};

// ---- scram ----

typedef struct BinCopy {
  int16_t to, from;
} BinCopy;

typedef struct Scramble {
  Stft stft;
  BinCopy sides[2][BIN_COUNT]; // the higher the control, the more of these are made
} Scramble;

static int random_below(uint64_t *seed, int limit) {
  return (int)((random_next(seed) >> 32) * (uint64_t)limit >> 32);
}

// The shuffle is uneven in the way that SuperDirt's is: the low bins tend to come late in the list,
// so that a little scrambling mostly spares them.
static void choose_copies(BinCopy *copies, uint64_t seed, int reach) {
  for (int i = 0; i < BIN_COUNT; i++)
    copies[i] = (BinCopy){.to = (int16_t)i};
  for (int i = 0; i < BIN_COUNT; i++) {
    BinCopy *other = &copies[random_below(&seed, BIN_COUNT - i)], own = copies[i];
    copies[i] = *other;
    *other = own;
  }
  for (BinCopy *copy = copies; copy < copies + BIN_COUNT; copy++) {
    int lowest = copy->to > reach ? copy->to - reach : 0;
    int highest = copy->to + reach < BIN_COUNT ? copy->to + reach : BIN_COUNT - 1;
    copy->from = (int16_t)(lowest + random_below(&seed, highest - lowest));
  }
}

// The control is both the share of the bins that are replaced, and how far off the new ones lie.
static void scramble(Spectrum *spectrum, const EffectInput *input) {
  BinCopy *copies = ((Scramble *)spectrum->state)->sides[spectrum->side];
  int count = (int)(input->values[0] * BIN_COUNT);
  if (spectrum->index == 0)
    choose_copies(copies, 2 * input->note->seed + (uint64_t)spectrum->side, count);
  float complex before[BIN_COUNT];
  memcpy(before, spectrum->bins, sizeof before);
  for (int i = 0; i < count; i++)
    spectrum->bins[copies[i].to] = before[copies[i].from];
}

RUN_ON_SPECTRUM(run_scramble, scramble)

const Effect scram_effect = {
    "scramble",
    "Replaces frequencies with others, chosen anew for each event and side.",
    .controls = {{KEY(scram), ABSENT, 0, 1}},
    .state_size = sizeof(Scramble),
    .load = stft_load,
    .run = run_scramble};

// ---- binshift ----

// A bin that lands between two is shared by them.
static void shift_bins(Spectrum *spectrum, const EffectInput *input) {
  double amount = input->values[0], stretch = 0.01 + 3.99 * held_between(amount, 0, 1);
  float complex moved[BIN_COUNT + 2] = {0}; // with one to spare at each end
  for (int i = 0; i < BIN_COUNT; i++) {
    double place = 1 + 10 * amount + i * stretch;
    if (place < 0 || place >= BIN_COUNT + 1)
      continue;
    int below = (int)place;
    float share = (float)(place - below);
    moved[below] += (1 - share) * spectrum->bins[i];
    moved[below + 1] += share * spectrum->bins[i];
  }
  memcpy(spectrum->bins, moved + 1, sizeof spectrum->bins);
}

RUN_ON_SPECTRUM(run_binshift, shift_bins)

const Effect binshift_effect = {
    "bin shift",
    "Moves the spectrum up, and squeezes it below 0.25 or stretches it above.",
    .controls = {{KEY(binshift), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE}},
    .state_size = sizeof(Stft),
    .load = stft_load,
    .run = run_binshift};

// ---- hbrick and lbrick ----

// Empties a share of the bins: from the bottom if it is positive, and else from the top.
static void wipe(Spectrum *spectrum, double share) {
  size_t count = (size_t)(fmin(fabs(share), 1) * BIN_COUNT);
  if (count == 0)
    return;
  memset(spectrum->bins + (share > 0 ? 0 : BIN_COUNT - count), 0, count * sizeof *spectrum->bins);
  if (share > 0 || count == BIN_COUNT)
    spectrum->dc = 0;
  if (share < 0 || count == BIN_COUNT)
    spectrum->nyquist = 0;
}

static void wipe_low_end(Spectrum *spectrum, const EffectInput *input) {
  wipe(spectrum, 0.6 * input->values[0]);
}

static void wipe_high_end(Spectrum *spectrum, const EffectInput *input) {
  wipe(spectrum, -input->values[0]);
}

RUN_ON_SPECTRUM(run_hbrick, wipe_low_end)
RUN_ON_SPECTRUM(run_lbrick, wipe_high_end)

const Effect hbrick_effect = {"brick-wall high-pass",
                              "Removes the low end of the spectrum: at 1, three fifths of it.",
                              .controls = {{KEY(hbrick), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE}},
                              .state_size = sizeof(Stft),
                              .load = stft_load,
                              .run = run_hbrick};

const Effect lbrick_effect = {"brick-wall low-pass",
                              "Removes the high end of the spectrum: at 1, all of it.",
                              .controls = {{KEY(lbrick), ABSENT, 0, 1}},
                              .state_size = sizeof(Stft),
                              .load = stft_load,
                              .run = run_lbrick};

// ---- real and imag ----

// Each bin z becomes (z - a) / (1 - z conj(a)), but for one thing: SuperDirt works out the
// imaginary part from the real part of the product, not of z - a. Much of the sound is due to that.
static void map_conformally(Spectrum *spectrum, const EffectInput *input) {
  double complex a =
      CMPLX(0.01 + 1.99 * or_else(input->values[0], 0), 0.01 + 9.99 * or_else(input->values[1], 0));
  for (int i = 0; i < BIN_COUNT; i++) {
    double complex z = spectrum->bins[i], above = z - a, below = 1 - z * conj(a);
    double real = creal(above * conj(below));
    double imaginary = cimag(CMPLX(real, cimag(above)) * conj(below));
    double norm = creal(below * conj(below));
    spectrum->bins[i] = (float complex)(CMPLX(real, imaginary) / (norm > 0.001 ? norm : 0.001));
  }
}

RUN_SATURATED(run_conformal_map, map_conformally)

const Effect conformal_map_effect = {
    "conformal map",
    "Distorts each frequency's level and phase. Either control turns it on.",
    .controls = {{KEY(real), ABSENT, 0, 1}, {KEY(imag), ABSENT, 0, 1}},
    .is_on = effect_has_either,
    .state_size = sizeof(Stft),
    .load = stft_load,
    .run = run_conformal_map};

// ---- enhance ----

// Each bin adds its magnitude to those at multiples of `ratio` times its place. Going down from the
// top, what a bin has been given is not passed on.
static void enhance(Spectrum *spectrum, const EffectInput *input) {
  double amount = input->values[0], partials = 1 + 15 * amount, ratio = 1 + 4 * amount;
  float magnitudes[BIN_COUNT];
  take_magnitudes(spectrum, magnitudes);
  for (int i = BIN_COUNT - 1; i > 0; i--) {
    float given = (float)(0.99 * amount) * magnitudes[i];
    for (int k = 1; k < partials && k * i * ratio + 0.5 < BIN_COUNT; k++)
      magnitudes[lround(k * i * ratio)] += given / (float)k;
  }
  for (int i = 0; i < BIN_COUNT; i++)
    spectrum->bins[i] *= magnitudes[i];
}

RUN_SATURATED(run_enhance, enhance)

const Effect enhance_effect = {"enhance",
                               "Adds overtones to each frequency.",
                               .controls = {{KEY(enhance), ABSENT, 0, 1}},
                               .state_size = sizeof(Stft),
                               .load = stft_load,
                               .run = run_enhance};
