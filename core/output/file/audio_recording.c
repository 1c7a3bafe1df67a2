// Cues to sound files, through the built-in sound. Each file has an engine of its own, and all
// move on together.
#include <math.h>
#include <stdlib.h>

#include "audio/engine.h"
#include "audio/limiter.h"
#include "audio/voice_advice.h"
#include "audio/voice_params.h"
#include "base/characters.h"
#include "base/text.h"
#include "controls/keys.h"
#include "output/file/change_log.h"
#include "output/file/recording.h"
#include "output/file/sound_sink.h"

enum { CHUNK_FRAMES = MAX_LOOP_CHUNK, CHUNKS_A_WRITE = 16, MAX_NAME = 64 };
enum { TAIL_SECONDS = 30, FADE_SECONDS = 2, MAX_SILENT_ROUNDS = 256 };

static const double SILENT_VOICE_SECONDS = 0.05;

typedef struct Stem {
  char *stream, *path; // the stream is NULL for a mix of all
  AudioEngine *engine;
  int64_t written;
  SoundSink sink;
} Stem;

typedef struct SoundRecording {
  Recording recording;
  SoundOptions options;
  Stem stems[MAX_RECORDED_STREAMS];
  size_t stem_count;
  double buses[BUS_COUNT]; // their latest values, for the stems to come
  ChangeLog changes;       // only with stems
  int64_t position;        // in frames; only a new stem can be behind it
  char remarks[4 * SAMPLE_WARNING_SIZE];
  char path[];
} SoundRecording;

static void check(SoundRecording *sound, const Stem *stem, const char *problem) {
  if (problem)
    recording_fail(&sound->recording, "cannot write %s: %s",
                   stem && stem->path ? stem->path : sound->path, problem);
}

static int64_t frames_in(const SoundRecording *sound, double seconds) {
  return llround(seconds * sound->options.rate);
}

// The engines' frame for a time in the piece. What is nudged to before cycle 0 starts there, but
// in a loop it belongs at the end, so the engines then start earlier: by whole blocks, which keeps
// their grid where it is otherwise.
static int64_t frame_at(const SoundRecording *sound, double seconds) {
  int64_t lead = sound->options.is_loop ? frames_in(sound, RECORDING_LAG) + BLOCK_FRAMES : 0;
  int64_t frame = frames_in(sound, seconds) + lead - lead % BLOCK_FRAMES;
  return frame > 0 ? frame : 0;
}

// ---- Stems ----

// Some file systems refuse a name that is not UTF-8.
static bool is_safe_in_name(const char *text) {
  int32_t code = character_at(text).code;
  return code != CHARACTER_INVALID && !character_is_control(code) && !strchr("/\\:*?\"<>|.", *text);
}

static const char *safe_name(Work *w, const char *stream) {
  size_t length = strnlen(stream, MAX_NAME);
  while (length > 0 && (stream[length] & 0xC0) == 0x80) // the middle of a character
    length--;
  char *name = work_copy_text(w, stream, length);
  for (char *at = name; *at; at += character_at(at).size)
    if (!is_safe_in_name(at))
      *at = '_';
  return name;
}

// Some file systems do not tell capitals from small letters.
static bool is_taken(const SoundRecording *sound, const char *path) {
  for (size_t i = 0; i < sound->stem_count; i++)
    if (text_equals_in_any_case(sound->stems[i].path, path, SIZE_MAX))
      return true;
  return false;
}

// "song.wav" becomes "song-drums.wav", or "song-drums-2.wav" if another stream has that.
static const char *stem_path(const SoundRecording *sound, Work *w, const char *stream) {
  const char *ending = strrchr(sound->path, '.');
  const char *base =
      work_format(w, "%.*s-%s", (int)(ending - sound->path), sound->path, safe_name(w, stream));
  const char *path = work_format(w, "%s%s", base, ending);
  for (int number = 2; is_taken(sound, path); number++)
    path = work_format(w, "%s-%d%s", base, number, ending);
  return path;
}

static Stem *add_stem(SoundRecording *sound, const char *stream, const char *path) {
  if (sound->stem_count == COUNT_OF(sound->stems)) {
    recording_fail(&sound->recording, "cannot write stems of more than %d streams",
                   MAX_RECORDED_STREAMS);
    return NULL;
  }
  SoundOptions options = sound->options;
  Stem *stem = &sound->stems[sound->stem_count++];
  *stem = (Stem){stream ? strdup(stream) : NULL, strdup(path)};
  stem->engine = engine_new((AudioEngineOptions){
      options.rate, sound->recording.banks, .is_offline = true, .is_unlimited = options.is_loop});
  if (stem->engine && stem->path && (stem->stream || !stream))
    check(sound, stem, encoder_open(&stem->sink.encoder, path, options.encoding, options.rate));
  else
    check(sound, stem, "out of memory");
  if (stem->engine && !engine_set_buses(stem->engine, sound->buses))
    check(sound, stem, "out of memory");
  return stem;
}

static Stem *stem_for(SoundRecording *sound, Work *w, const char *stream) {
  for (Stem *stem = sound->stems; stem < sound->stems + sound->stem_count; stem++)
    if (!stem->stream || strcmp(stem->stream, stream) == 0)
      return stem;
  Stem *stem = add_stem(sound, stream, stem_path(sound, w, stream));
  if (!recording_has_failed(&sound->recording))
    change_log_replay(&sound->changes, stream_id(stream), stem->engine);
  return stem;
}

// Gives a change to each file that it bears on, but for one that `has_it`, and to those to come.
static void change_stems(SoundRecording *sound, ChannelChange change, double seconds,
                         const Stem *has_it) {
  LoggedChange entry = {change, frame_at(sound, seconds)};
  bool is_done =
      !sound->options.has_stems || change_log_add(&sound->changes, entry, sound->position);
  for (Stem *stem = sound->stems; stem < sound->stems + sound->stem_count; stem++)
    if (stem != has_it && !recording_has_failed(&sound->recording) &&
        (!stem->stream || change.stream == WHOLE_MIX || change.stream == stream_id(stem->stream)))
      is_done &= engine_change(stem->engine, change, entry.frame);
  check(sound, NULL, is_done ? NULL : "out of memory");
}

static bool sound_fade(Output *output, const Cue *moment, double start, double end) {
  change_stems((SoundRecording *)output, channel_fade(moment, start, end), moment->seconds, NULL);
  return true;
}

static void sound_choke(Output *output, Work *w, const Cue *moment, MessageQueue *messages) {
  (void)w, (void)messages;
  change_stems((SoundRecording *)output, channel_choke(moment), moment->seconds, NULL);
}

// A stream may follow another's bus, so every file gets the move, but for one that `has_it`.
static void move_buses(SoundRecording *sound, const Cue *cue, double seconds, const Stem *has_it) {
  for (size_t i = 0; i < cue->controls->count; i++) {
    BusMove move = bus_move_at(cue->controls, i);
    if (move.is_given)
      sound->buses[move.bus] = move.value;
  }
  for (Stem *stem = sound->stems; stem < sound->stems + sound->stem_count; stem++)
    if (stem != has_it && !recording_has_failed(&sound->recording) &&
        !engine_move_buses(stem->engine, cue->controls, frame_at(sound, seconds)))
      check(sound, stem, "out of memory");
}

static void sound_move(Output *output, Work *w, const Cue *fragment) {
  (void)w;
  move_buses((SoundRecording *)output, fragment, held_between(fragment->seconds, 0, MAX_MAGNITUDE),
             NULL);
}

static void sound_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  SoundRecording *sound = (SoundRecording *)output;
  double nudge = recording_nudge(&sound->recording, w, cue, messages);
  double seconds = cue->seconds - controls_number(cue->controls, KEY(nudge), 0) + nudge;
  // In a loop, its own tails take the place of what came before it.
  if (sound->options.is_loop && recording_is_before_excerpt(&sound->recording, cue)) {
    move_buses(sound, cue, seconds, NULL);
    return;
  }
  Stem *stem = recording_has_failed(&sound->recording) ? NULL : stem_for(sound, w, cue->stream);
  if (stem && !recording_has_failed(&sound->recording))
    engine_play(stem->engine, w, cue, frame_at(sound, seconds), messages);
  move_buses(sound, cue, seconds, stem);
  size_t count;
  const ChannelChange *ducks = channel_ducks(w, cue, &count);
  for (size_t i = 0; i < count; i++)
    change_stems(sound, ducks[i], seconds, stem);
}

// Leaves out what lies before a loop. Returns how the rest meets the loop's ends.
static LoopEnds fit_to_loop(const SoundRecording *sound, Cue *part) {
  const Excerpt *excerpt = &sound->recording.excerpt;
  double start = part->seconds - controls_number(part->controls, KEY(nudge), 0);
  double early = fmax(0, excerpt->from_seconds - start), half_frame = 0.5 / sound->options.rate;
  LoopEnds ends = {
      start<excerpt->from_seconds + half_frame, start + part->length> excerpt->stop_seconds -
      half_frame};
  part->seconds += early;
  part->length -= early;
  part->elapsed += early * part->cps;
  return ends;
}

static void sound_stem(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  SoundRecording *sound = (SoundRecording *)output;
  Cue part = *cue;
  LoopEnds ends = sound->options.is_loop ? fit_to_loop(sound, &part) : (LoopEnds){0};
  if (part.length <= 0 || recording_has_failed(&sound->recording))
    return;
  double nudge = recording_nudge(&sound->recording, w, cue, messages);
  double seconds = part.seconds - controls_number(part.controls, KEY(nudge), 0) + nudge;
  double frame = (double)frame_at(sound, 0) + seconds * sound->options.rate;
  Stem *file = stem_for(sound, w, part.stream);
  if (!recording_has_failed(&sound->recording))
    engine_play_stem(file->engine, w, &part, frame, ends, messages);
}

// The next rounds of a loop cut and duck the tails of this one. So the onsets that do that are
// played in those too, without a sound of their own.
static void sound_play_again(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  const Recording *recording = (Recording *)output;
  const Excerpt *excerpt = &recording->excerpt;
  if (recording_is_before_excerpt(recording, cue) ||
      !(controls_find(cue->controls, KEY(cut)) || controls_find(cue->controls, KEY(duck))))
    return;
  Controls *controls = controls_copy(w, cue->controls, 2);
  controls_put(controls, KEY(amp), value_number(0));
  controls_put(controls, KEY(sustain), value_number(SILENT_VOICE_SECONDS));
  Cue again = *cue;
  again.controls = controls;
  for (int round = 1; round <= MAX_SILENT_ROUNDS; round++) {
    again.seconds = cue->seconds + round * (excerpt->stop_seconds - excerpt->from_seconds);
    if (again.seconds > excerpt->stop_seconds + TAIL_SECONDS - FADE_SECONDS)
      return;
    sound_play(output, w, &again, messages);
  }
}

static void sound_panic(Output *output, Work *w, const Cue *moment) {
  (void)w;
  SoundRecording *sound = (SoundRecording *)output;
  for (size_t i = 0; i < sound->stem_count && !recording_has_failed(&sound->recording); i++)
    engine_panic(sound->stems[i].engine, frame_at(sound, moment->seconds));
}

// ---- Writing ----

static int64_t last_frame(const SoundRecording *sound) {
  return frame_at(sound, sound->recording.seconds + TAIL_SECONDS);
}

// Whatever still sounds at the end of the longest tail is faded out.
static void fade(const SoundRecording *sound, float *frames, int64_t first, size_t count) {
  int64_t left = last_frame(sound) - first, length = frames_in(sound, FADE_SECONDS);
  if (left - (int64_t)count >= length)
    return;
  for (size_t i = 0; i < count; i++, left--) {
    float level = (float)fmin(1, (double)(left - 1) / (double)length);
    frames[2 * i] *= level;
    frames[2 * i + 1] *= level;
  }
}

static size_t block_until(int64_t from, int64_t to) {
  return to - from < CHUNK_FRAMES ? (size_t)(to - from) : CHUNK_FRAMES;
}

static void write_block(SoundRecording *sound, Stem *stem) {
  const Excerpt *excerpt = &sound->recording.excerpt;
  if (sound->options.is_loop && !stem->sink.loop) {
    int64_t length = frames_in(sound, excerpt->stop_seconds - excerpt->from_seconds);
    check(sound, stem, sink_begin_loop(&stem->sink, length, sound->options.rate));
  }
  if (recording_has_failed(&sound->recording))
    return;
  float frames[2 * CHUNK_FRAMES];
  size_t count = block_until(stem->written, sound->position);
  engine_render(stem->engine, frames, count);
  fade(sound, frames, stem->written, count);
  check(sound, stem,
        sink_take(&stem->sink, stem->written - frame_at(sound, excerpt->from_seconds), frames,
                  count));
  stem->written += (int64_t)count;
}

static bool is_quiet(const SoundRecording *sound) {
  for (size_t i = 0; i < sound->stem_count; i++)
    if (!engine_is_quiet(sound->stems[i].engine))
      return false;
  return true;
}

// The frame up to which all is known.
static int64_t goal_of(const SoundRecording *sound) {
  const Recording *recording = &sound->recording;
  if (!recording->is_over)
    return frame_at(sound, recording->seconds - RECORDING_LAG) -
           (int64_t)limiter_delay(sound->options.rate);
  return is_quiet(sound) ? frame_at(sound, recording->seconds) : last_frame(sound);
}

// Returns false if they are all written.
static bool write_loops(SoundRecording *sound) {
  bool has_written = false;
  for (Stem *stem = sound->stems; stem < sound->stems + sound->stem_count; stem++) {
    if (stem->sink.frames < stem->sink.loop_length) {
      check(sound, stem, sink_write_loop(&stem->sink));
      has_written = true;
    }
  }
  return has_written;
}

// Returns false if there is nothing to do.
static bool move_on(SoundRecording *sound) {
  bool is_behind = false;
  for (Stem *stem = sound->stems; stem < sound->stems + sound->stem_count; stem++) {
    if (stem->written < sound->position)
      write_block(sound, stem);
    is_behind |= stem->written < sound->position;
  }
  if (is_behind)
    return true;
  int64_t goal = goal_of(sound);
  if (goal <= sound->position)
    return sound->recording.is_over && write_loops(sound);
  sound->position += (int64_t)block_until(sound->position, goal);
  return true;
}

// Each frame of a loop is dealt with twice, and counts as half each time.
static double seconds_written(const SoundRecording *sound) {
  double frames = fmax(0, (double)(sound->position - frame_at(sound, 0)));
  if (sound->options.is_loop)
    frames = (frames + (double)sound->stems[0].sink.frames) / 2;
  return frames / sound->options.rate;
}

static bool sound_write(Recording *recording) {
  SoundRecording *sound = (SoundRecording *)recording;
  bool has_more = true;
  for (int i = 0; i < CHUNKS_A_WRITE && has_more && !recording_has_failed(recording); i++)
    has_more = move_on(sound);
  recording->written = seconds_written(sound);
  return has_more;
}

static void for_each_file(SoundRecording *sound, const char *(*act)(Encoder *encoder)) {
  for (size_t i = 0; i < sound->stem_count && !recording_has_failed(&sound->recording); i++)
    check(sound, &sound->stems[i], act(sound->stems[i].sink.encoder));
}

// A stem's file is read only as it is rendered, which may be after the last cue has been given.
static void add_sample_warnings(SoundRecording *sound) {
  Recording *recording = &sound->recording;
  char *all = sound->remarks;
  snprintf(all, sizeof sound->remarks, "%s", recording->remark ? recording->remark : "");
  for (char text[SAMPLE_WARNING_SIZE]; sample_library_take_warning(recording->banks, text);) {
    size_t used = strlen(all);
    snprintf(all + used, sizeof sound->remarks - used, "%s%s", used ? "\n" : "", text);
  }
  recording->remark = all[0] ? all : NULL;
}

static void sound_commit(Recording *recording) {
  SoundRecording *sound = (SoundRecording *)recording;
  for_each_file(sound, encoder_finish);
  for_each_file(sound, encoder_commit);
  for (const Stem *stem = sound->stems; stem < sound->stems + sound->stem_count; stem++)
    recording->summary = (SoundSummary){(double)stem->sink.frames / sound->options.rate,
                                        fmax(recording->summary.peak, stem->sink.peak)};
  if (sound->stem_count == 0)
    recording->remark = "no stream played, so there are no stems";
  else if (!is_quiet(sound))
    recording->remark = "the sound had not ended 30 s after the last cycle, and was faded out";
  add_sample_warnings(sound);
}

static void sound_free(Recording *recording) {
  SoundRecording *sound = (SoundRecording *)recording;
  for (Stem *stem = sound->stems; stem < sound->stems + sound->stem_count; stem++) {
    sink_close(&stem->sink);
    engine_free(stem->engine);
    free(stem->stream);
    free(stem->path);
  }
  change_log_free(&sound->changes);
  sample_library_free(recording->banks);
  free(sound);
}

const OutputKind audio_file_output = {
    .name = "audio_file",
    .summary = "writes the built-in sound to a file",
    .open = recording_open,
    .heeds = voice_params_heeds,
    .advise = voice_advise,
    .title = "the built-in sound",
    .makes_sound = true,
};

Recording *audio_recording_new(const char *path, SoundOptions options) {
  size_t size = strlen(path) + 1;
  SoundRecording *sound = calloc(1, sizeof *sound + size);
  if (!sound)
    return NULL;
  memcpy(sound->path, path, size);
  Output output = {sound->path,          "writing sound",        .play = sound_play,
                   .move = sound_move,   .pass = recording_pass, .close = recording_close,
                   .panic = sound_panic, .fade = sound_fade,     .choke = sound_choke,
                   .stem = sound_stem,   .fades_voices = true};
  sound->recording = (Recording){output,     sound_write,        sound_commit,
                                 sound_free, &audio_file_output, sample_library_new()};
  sound->recording.play_again = options.is_loop ? sound_play_again : NULL;
  sound->options = options;
  sound->changes.rate = options.rate;
  if (!sound->recording.banks)
    check(sound, NULL, "out of memory");
  else if (!options.has_stems)
    add_stem(sound, NULL, path);
  return &sound->recording;
}
