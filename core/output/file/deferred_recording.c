// A recording that keeps the player's calls in a temporary file, and makes them on another
// recording once the piece is over. So the player runs at its own speed, which shows soon whether a
// piece ends, and the other knows the length from the start.
#include <errno.h>
#include <stdlib.h>

#include "output/file/cue_spool.h"
#include "output/file/recording.h"
#include "pattern/pattern.h"
#include "platform/platform.h"
#include "scheduler/control_checks.h"

enum { CALLS_A_WRITE = 256 };

typedef enum Callee {
  CALL_PASS,
  CALL_PLAY,
  CALL_MOVE,
  CALL_STEM,
  CALL_PANIC,
  CALL_FADE,
  CALL_CHOKE
} Callee;

// In the file, each but a pass is followed by its cue.
typedef struct SpooledCall {
  int64_t callee;
  double numbers[2]; // a fade's levels, or a pass's cycles and seconds
} SpooledCall;

typedef struct DeferredRecording {
  Recording recording;
  Recording *inner;
  FILE *spool;
  bool is_replaying, is_behind; // the second: `inner` has more to write before the next call
  bool is_second_round;         // for `play_again`
  SpooledCall call;             // the one that is being made, with its cue
  Cue cue;
  Work work;
  ControlChecks checks;
  MessageQueue messages;
} DeferredRecording;

static void check(DeferredRecording *deferred, bool is_fine) {
  if (!is_fine)
    recording_fail(&deferred->recording, "cannot use a temporary file: %s", strerror(errno));
}

// ---- Keeping the calls ----

static void keep(Output *output, SpooledCall call, const Cue *cue) {
  DeferredRecording *deferred = (DeferredRecording *)output;
  fwrite(&call, sizeof call, 1, deferred->spool);
  if (cue)
    cue_spool_write(deferred->spool, cue);
  check(deferred, !ferror(deferred->spool));
}

static void keep_pass(Output *output, const Clock *clock, Span span) {
  const Recording *recording = (Recording *)output;
  recording_pass(output, clock, span);
  keep(output, (SpooledCall){CALL_PASS, {recording->cycles, recording->seconds}}, NULL);
}

static void keep_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)w, (void)messages;
  keep(output, (SpooledCall){CALL_PLAY}, cue);
}

static void keep_move(Output *output, Work *w, const Cue *fragment) {
  (void)w;
  keep(output, (SpooledCall){CALL_MOVE}, fragment);
}

static void keep_stem(Output *output, Work *w, const Cue *part, MessageQueue *messages) {
  (void)w, (void)messages;
  keep(output, (SpooledCall){CALL_STEM}, part);
}

static void keep_panic(Output *output, Work *w, const Cue *moment) {
  (void)w;
  keep(output, (SpooledCall){CALL_PANIC}, moment);
}

static bool keep_fade(Output *output, const Cue *moment, double start, double end) {
  keep(output, (SpooledCall){CALL_FADE, {start, end}}, moment);
  return true;
}

static void keep_choke(Output *output, Work *w, const Cue *moment, MessageQueue *messages) {
  (void)w, (void)messages;
  keep(output, (SpooledCall){CALL_CHOKE}, moment);
}

// ---- Making them ----

static void read_cue(Work *w, void *data) {
  DeferredRecording *deferred = data;
  deferred->cue = cue_spool_read(deferred->spool, w);
}

static void make_call(Work *w, void *data) {
  DeferredRecording *deferred = data;
  Output *output = &deferred->inner->output;
  const Cue *cue = &deferred->cue;
  const double *numbers = deferred->call.numbers;
  if (deferred->is_second_round) {
    if (deferred->call.callee == CALL_PLAY)
      deferred->inner->play_again(output, w, cue, &deferred->messages);
    return;
  }
  switch (deferred->call.callee) {
    case CALL_PLAY: output->play(output, w, cue, &deferred->messages); break;
    case CALL_MOVE: output->move(output, w, cue); break;
    case CALL_STEM: output->stem(output, w, cue, &deferred->messages); break;
    case CALL_PANIC: output->panic(output, w, cue); break;
    case CALL_FADE: output->fade(output, cue, numbers[0], numbers[1]); break;
    default: output->choke(output, w, cue, &deferred->messages); break;
  }
}

static void end_round(DeferredRecording *deferred) {
  check(deferred, !ferror(deferred->spool));
  if (deferred->inner->play_again && !deferred->is_second_round) {
    deferred->is_second_round = true;
    check(deferred, file_seek(deferred->spool, 0));
  } else {
    deferred->inner->is_over = deferred->is_behind = true;
  }
}

static void replay_call(DeferredRecording *deferred) {
  Recording *inner = deferred->inner;
  Work *w = &deferred->work;
  work_reset(w);
  if (fread(&deferred->call, sizeof deferred->call, 1, deferred->spool) != 1) {
    end_round(deferred);
  } else if (deferred->call.callee == CALL_PASS) {
    inner->cycles = fmax(inner->cycles, deferred->call.numbers[0]);
    inner->seconds = fmax(inner->seconds, deferred->call.numbers[1]);
    deferred->is_behind = true;
  } else if (!work_try(w, read_cue, deferred)) {
    recording_fail(&deferred->recording, "%s", w->error);
  } else if (!work_try(w, make_call, deferred)) {
    checks_report_failure(&deferred->checks, &inner->output, deferred->cue.stream, w->error,
                          &deferred->messages);
  }
}

static void begin_replay(DeferredRecording *deferred) {
  deferred->is_replaying = true;
  deferred->inner->excerpt = deferred->recording.excerpt;
  deferred->inner->excerpt.stop_seconds = deferred->recording.seconds;
  check(deferred, fflush(deferred->spool) == 0 && file_seek(deferred->spool, 0));
}

static void show_inner_state(DeferredRecording *deferred) {
  Recording *own = &deferred->recording;
  const Recording *inner = deferred->inner;
  own->written = inner->written;
  own->remark = inner->remark;
  own->summary = inner->summary;
  if (recording_has_failed(inner))
    recording_fail(own, "%s", inner->problem);
}

static bool deferred_write(Recording *recording) {
  DeferredRecording *deferred = (DeferredRecording *)recording;
  Recording *inner = deferred->inner;
  if (!recording->is_over)
    return false;
  if (!deferred->is_replaying)
    begin_replay(deferred);
  for (int i = 0; i < CALLS_A_WRITE && !deferred->is_behind; i++)
    if (!recording_has_failed(recording) && !recording_has_failed(inner))
      replay_call(deferred);
  if (deferred->is_behind && !recording_has_failed(inner))
    deferred->is_behind = inner->write(inner);
  show_inner_state(deferred);
  return deferred->is_behind || !inner->is_over;
}

static void deferred_commit(Recording *recording) {
  DeferredRecording *deferred = (DeferredRecording *)recording;
  deferred->inner->commit(deferred->inner);
  show_inner_state(deferred);
}

static void deferred_free(Recording *recording) {
  DeferredRecording *deferred = (DeferredRecording *)recording;
  deferred->inner->free(deferred->inner);
  if (deferred->spool)
    fclose(deferred->spool);
  messages_close(&deferred->messages);
  work_free(&deferred->work);
  free(deferred);
}

Recording *deferred_recording_new(Recording *inner) {
  DeferredRecording *deferred = inner ? calloc(1, sizeof *deferred) : NULL;
  if (!deferred) {
    if (inner)
      inner->free(inner);
    return NULL;
  }
  Output output = {inner->output.name,  inner->output.activity, .play = keep_play,
                   .move = keep_move,   .pass = keep_pass,      .close = recording_close,
                   .panic = keep_panic, .fade = keep_fade,      .choke = keep_choke,
                   .stem = keep_stem,   .fades_voices = true};
  deferred->recording = (Recording){output,        deferred_write, deferred_commit,
                                    deferred_free, inner->kind,    inner->banks};
  deferred->inner = inner;
  deferred->messages.channels[TOPIC_NOTICE].is_diverted = true;
  deferred->recording.notices = &deferred->messages;
  work_init(&deferred->work);
  show_inner_state(deferred);
  deferred->spool = file_open_temporary();
  check(deferred, deferred->spool != NULL);
  return &deferred->recording;
}
