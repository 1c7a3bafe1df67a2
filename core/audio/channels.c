#include "audio/channels.h"

#include <math.h>

#include "audio/vector/kernels.h"

// A meter shows the peak of the current window and the one before it.
static const double WINDOW_SECONDS = 0.05;

void channels_init(Channels *channels, double rate) {
  channels->master = gain_curve_at_rest(rate);
}

// ---- Finding a channel ----

// This goes by frames and not by the meter, so that the channels' order, and with it the rounding
// of their sum, does not depend on how frames are divided among calls.
static bool is_idle(const MixChannel *channel, int64_t frame) {
  return channel->voice_count == 0 && gain_curve_is_unity(&channel->curve, frame) &&
         (double)(frame - channel->sounded_until) > 2 * WINDOW_SECONDS * channel->curve.rate;
}

// If all are taken, some have only a duck or a meter's reading to lose.
static MixChannel *least_needed(Channels *channels) {
  MixChannel *chosen = channels->items;
  for (MixChannel *each = channels->items; each < channels->items + MAX_CHANNELS; each++)
    if (each->voice_count == 0 && (chosen->voice_count > 0 || each->curve.end == 1))
      chosen = each;
  return chosen;
}

MixChannel *channels_take(Channels *channels, StreamId stream, int64_t frame) {
  MixChannel *channel = channels->items, *end = channel + channels->count;
  for (MixChannel *each = channel; each < end; each++)
    if (each->stream == stream)
      return each;
  while (channel < end && !is_idle(channel, frame))
    channel++;
  if (channel == channels->items + MAX_CHANNELS)
    channel = least_needed(channels);
  channel->curve = gain_curve_at_rest(channels->master.rate);
  channel->sounded_until = -1;
  channel->level = channel->peak = channel->peak_before = 0;
  channel->stream = stream;
  if (channel == end)
    channels->count++;
  return channel;
}

// ---- A block ----

void channel_open(MixChannel *channel, int64_t frame, size_t count) {
  if (channel->is_open)
    return;
  channel->is_open = true;
  channel->is_unity = gain_curve_is_unity(&channel->curve, frame);
  if (!channel->is_unity)
    gain_curve_fill(&channel->curve, frame, channel->gains, count);
}

void channel_apply(const MixChannel *channel, Block *frames, size_t at, size_t count) {
  if (!channel->is_unity)
    kernels()->scale(frames, channel->gains + at, count);
}

static void show_level(MixChannel *channel) {
  atomic_store_explicit(&channel->level, fmaxf(channel->peak, channel->peak_before),
                        memory_order_relaxed);
}

void channels_mix(Channels *channels, Block *mix, size_t count) {
  MixChannel *end = channels->items + channels->count;
  for (MixChannel *channel = channels->items; channel < end; channel++) {
    if (!channel->is_open)
      continue;
    channel->is_open = false;
    float peak = kernels()->drain(mix, &channel->sum, count);
    if (peak > channel->peak) {
      channel->peak = peak;
      show_level(channel);
    }
  }
}

void channels_apply_master(Channels *channels, Block *mix, int64_t frame, size_t count) {
  if (gain_curve_is_unity(&channels->master, frame))
    return;
  float gains[BLOCK_FRAMES];
  gain_curve_fill(&channels->master, frame, gains, count);
  kernels()->scale(mix, gains, count);
}

// ---- Meters ----

void channels_age_meters(Channels *channels, int64_t frame) {
  int64_t window = (int64_t)((double)frame / (WINDOW_SECONDS * channels->master.rate));
  if (window == channels->window)
    return;
  MixChannel *end = channels->items + channels->count;
  for (MixChannel *channel = channels->items; channel < end; channel++) {
    channel->peak_before = window == channels->window + 1 ? channel->peak : 0;
    channel->peak = 0;
    show_level(channel);
  }
  channels->window = window;
}

double channels_level(const Channels *channels, StreamId stream) {
  const MixChannel *end = channels->items + channels->count;
  for (const MixChannel *channel = channels->items; channel < end; channel++)
    if (channel->stream == stream)
      return channel->level;
  return 0;
}
