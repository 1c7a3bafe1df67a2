// SuperDirt's spectral delay: narrow bands of the sound, each delayed by its own time. Filtering
// and delaying can swap places, so all the bands tap one line.
#include "audio/effects/effect.h"
#include "audio/vector/kernels.h"

enum { BANDS = 16, MAX_DELAY_FRAMES = 192000 / 5, LINE_FRAMES = MAX_DELAY_FRAMES + BLOCK_FRAMES };
_Static_assert(BANDS % SIDE_BY_SIDE == 0, "the bands are filtered in full groups");

static const double LOWEST_BAND = 40, HIGHEST_BAND = 17000, BAND_Q = 200;
static const double MAX_DELAY = 0.2; // seconds
static const float DRY = 0.2F, WET = 4;

typedef struct SpectralDelay {
  Filter bands[BANDS];
  float line[LINE_FRAMES][2]; // a ring
} SpectralDelay;

static void start(SpectralDelay *delay, double rate) {
  for (int i = 0; i < BANDS; i++) {
    double frequency = LOWEST_BAND * pow(HIGHEST_BAND / LOWEST_BAND, i / (BANDS - 1.0));
    filter_tune(&delay->bands[i], FILTER_BAND, frequency, BAND_Q, 1, rate);
  }
}

// In frames. The bits that the band's number shares with `xsdelay` count sixteenths of the time.
static int64_t delay_of(int band, const EffectInput *input) {
  int64_t sixteenths = (band + 1) & (int64_t)or_else(input->values[1], 0);
  double share = or_else(input->values[0], 0) * (double)sixteenths / BANDS;
  return (int64_t)fmin(fmin(share, 1) * MAX_DELAY * input->rate, MAX_DELAY_FRAMES);
}

static void write_line(SpectralDelay *delay, const EffectInput *input, const Block *block,
                       size_t count) {
  size_t at = (size_t)input->age % LINE_FRAMES;
  for (size_t i = 0; i < count; i++, at = at + 1 < LINE_FRAMES ? at + 1 : 0)
    for (int side = 0; side < 2; side++)
      delay->line[at][side] = block->sides[side][i];
}

static void read_line(const SpectralDelay *delay, const EffectInput *input, int band, Block *block,
                      size_t count) {
  size_t at = (size_t)(input->age + LINE_FRAMES - delay_of(band, input)) % LINE_FRAMES;
  block_clear(block, count, count + BLOCK_SPARE);
  for (size_t i = 0; i < count; i++, at = at + 1 < LINE_FRAMES ? at + 1 : 0)
    for (int side = 0; side < 2; side++)
      block->sides[side][i] = delay->line[at][side];
}

// Adds SIDE_BY_SIDE bands to the block.
static void add_bands(SpectralDelay *delay, const EffectInput *input, int first, Block *block,
                      size_t count) {
  Block taps[SIDE_BY_SIDE], *blocks[SIDE_BY_SIDE];
  Filter *filters[SIDE_BY_SIDE];
  for (int i = 0; i < SIDE_BY_SIDE; i++) {
    read_line(delay, input, first + i, &taps[i], count);
    blocks[i] = &taps[i];
    filters[i] = &delay->bands[first + i];
  }
  kernels()->filter(filters, blocks, SIDE_BY_SIDE, count);
  for (int i = 0; i < SIDE_BY_SIDE; i++)
    kernels()->add(block, 0, &taps[i], count, WET);
}

static void run(void *state, const EffectInput *input, Block *block, size_t count) {
  if (input->age == 0)
    start(state, input->rate);
  write_line(state, input, block, count);
  for (size_t i = 0; i < count; i++)
    block_scale_frame(block, i, DRY);
  for (int first = 0; first < BANDS; first += SIDE_BY_SIDE)
    add_bands(state, input, first, block, count);
}

const Effect spectral_delay_effect = {
    "spectral delay",
    "Rings in 16 narrow bands, each up to 0.2 s late. Either control turns it on.",
    .controls = {{KEY(tsdelay), ABSENT, 0, MAX_MAGNITUDE},
                 {KEY(xsdelay), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE}},
    .is_on = effect_has_either,
    .state_size = sizeof(SpectralDelay),
    .run = run};
