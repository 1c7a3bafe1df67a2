#include "audio/stems/stem_cue.h"

#include <stdio.h>

#include "base/text.h"
#include "scheduler/stem_part.h"

static const double MAX_FRAME = 1e15, MIN_SLOPE = 1e-18;

// It does not depend on their order. `begin` and `end` are left out, since they only say where the
// stem is, and so a chopped one plays on.
static uint64_t hash_controls(const Controls *controls) {
  uint64_t sum = 0;
  for (const Control *at = controls->items; at < controls->items + controls->count; at++) {
    if (key_eq(at->key, KEY(begin)) || key_eq(at->key, KEY(end)))
      continue;
    uint64_t hash = text_hash(TEXT_HASH_START, at->key->name, ""), bits = 0;
    if (at->value.type == VALUE_WORD)
      hash = text_hash(hash, at->value.word->text, "");
    else
      memcpy(&bits, &(double){controls_number(controls, at->key, 0)}, sizeof bits);
    hash = (hash ^ bits ^ bits >> 32) * 0x9E3779B97F4A7C15;
    sum += hash ^ hash >> 29;
  }
  return sum;
}

static int64_t nearest_frame(double frame) {
  return llround(held_between(frame, -MAX_FRAME, MAX_FRAME));
}

bool stem_cue_read(const Cue *cue, double frame, double rate, VoiceParams *params) {
  double cycles = controls_number(cue->controls, KEY(stemcycles), 0);
  double pace = cycles > 0 ? fmin(fabs(params->speed) / cycles, MAX_MAGNITUDE) : 0; // each cycle
  double begin = held_between(fmin(params->begin, params->end), 0, 1);
  frame += params->lag * rate;
  StemPart *part = &params->stem;
  *part = (StemPart){
      .controls = hash_controls(cue->controls),
      .line = {frame, begin + cue->elapsed * pace, pace * cue->cps / rate},
      .end = held_between(fmax(params->begin, params->end), 0, 1),
      .from = nearest_frame(frame),
      .until = nearest_frame(frame + cue->length * rate),
  };
  part->is_onset = nearest_frame(frame - cue->elapsed / cue->cps * rate) == part->from;
  part->fades_in = !part->is_onset || begin > 0;
  return part->line.slope > MIN_SLOPE && part->from < part->until;
}

const char *stem_cue_advise(const Controls *controls) {
  static const Key *const IGNORED[] = {KEY(accelerate), KEY(freq), KEY(glide),  KEY(legato),
                                       KEY(loop),       KEY(note), KEY(octave), KEY(penv),
                                       KEY(timescale),  KEY(unit), KEY(vib),    KEY(sustain)};
  static _Thread_local char advice[128];
  if (!controls_are_stem(controls))
    return NULL;
  if (controls_number(controls, KEY(speed), 1) < 0 ||
      controls_number(controls, KEY(begin), 0) > controls_number(controls, KEY(end), 1))
    return "a stem cannot be played backwards, and is played forwards";
  for (size_t i = 0; i < COUNT_OF(IGNORED); i++) {
    if (controls_find(controls, IGNORED[i])) {
      snprintf(advice, sizeof advice,
               "a stem takes its speed and length from the clock, and plays without '%s'",
               IGNORED[i]->name);
      return advice;
    }
  }
  return NULL;
}
