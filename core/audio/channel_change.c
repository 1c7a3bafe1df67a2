#include "audio/channel_change.h"

#include "audio/voice_params.h"
#include "base/text.h"
#include "controls/ducking.h"
#include "controls/keys.h"

static const double DEFAULT_DUCK_DEPTH = 0.8, DEFAULT_DUCK_RELEASE = 0.2;

StreamId stream_id(const char *name) {
  return name ? text_hash(TEXT_HASH_START, name, "") | 1 : WHOLE_MIX;
}

ChannelChange channel_fade(const Cue *moment, double start, double end) {
  return (ChannelChange){CHANNEL_FADE, stream_id(moment->stream), start, end, moment->length};
}

ChannelChange channel_choke(const Cue *moment) {
  return (ChannelChange){CHANNEL_CHOKE, stream_id(moment->stream), .seconds = moment->length};
}

const ChannelChange *channel_ducks(Work *w, const Cue *cue, size_t *count) {
  const char *const *names = duck_targets(w, cue->controls, count);
  if (*count == 0)
    return NULL;
  double depth = controls_number(cue->controls, KEY(duckdepth), DEFAULT_DUCK_DEPTH);
  double release = controls_number(cue->controls, KEY(duckrelease), DEFAULT_DUCK_RELEASE);
  ChannelChange duck = {CHANNEL_DUCK, .start = 1 - held_between(depth, 0, 1), .end = 1,
                        .seconds = held_between(release, 0, MAX_DUCK_RELEASE),
                        .lag = voice_params_read(w, cue).lag};
  ChannelChange *ducks = WORK_ARRAY(w, ChannelChange, *count);
  for (size_t i = 0; i < *count; i++) {
    ducks[i] = duck;
    ducks[i].stream = stream_id(names[i]);
  }
  return ducks;
}
