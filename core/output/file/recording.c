#include "output/file/recording.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "controls/keys.h"
#include "output/player_factory.h"

static const double MAX_NUDGE = 1e6;
static const double ROUNDING = 1e-9; // in cycles

void recording_fail(Recording *recording, const char *format, ...) {
  if (recording_has_failed(recording))
    return;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(recording->problem, sizeof recording->problem, format, arguments);
  va_end(arguments);
}

// It goes on writing after the player has closed, so each has a share in the samples.
Output *recording_open(Work *w, const OutputRequest *request) {
  Recording *recording = request->recording;
  if (!recording)
    work_fail(w, "an output that writes a file needs a recording");
  if (recording->banks && !request->bundle->banks)
    request->bundle->banks = sample_library_share(recording->banks);
  return &recording->output;
}

void recording_pass(Output *output, const Clock *clock, Span span) {
  Recording *recording = (Recording *)output;
  recording->cycles = frac_to_double(span.stop);
  recording->seconds = clock_seconds_at(clock, span.stop);
  Excerpt *excerpt = &recording->excerpt;
  double start = frac_to_double(span.start);
  if (start > excerpt->from)
    return;
  // Within the pass, the tempo may change on either side of `from`.
  const Tempo *tempo = &clock->tempos[clock->count - 1];
  double reached = fmin(excerpt->from, recording->cycles);
  while (tempo > clock->tempos && frac_to_double(tempo->cycle) > reached)
    tempo--;
  excerpt->from_cps = tempo->cps;
  excerpt->from_seconds = tempo->seconds + (reached - frac_to_double(tempo->cycle)) / tempo->cps;
}

bool recording_is_before_excerpt(const Recording *recording, const Cue *cue) {
  double from = recording->excerpt.from;
  return from > 0 && frac_to_double(cue->whole.start) - cue->displacement < from - ROUNDING;
}

void recording_close(Output *output) {
  (void)output;
}

double recording_nudge(Recording *recording, Work *w, const Cue *cue, MessageQueue *messages) {
  double nudge = controls_number(cue->controls, KEY(nudge), 0);
  if (nudge > MAX_NUDGE)
    work_fail(w, "it is nudged by more than %.0f seconds", MAX_NUDGE);
  if (nudge < -RECORDING_LAG && !recording->has_been_late) {
    recording->has_been_late = true;
    messages_post(messages, TOPIC_NOTICE, "stream %s: nudge can make an event at most %d s early",
                  cue->stream, RECORDING_LAG);
  }
  return fmax(nudge, -RECORDING_LAG);
}
