#include "audio/engine.h"

#include <stdlib.h>

#include "audio/last_notes.h"
#include "audio/limiter.h"
#include "audio/soundfont/font_voice.h"
#include "audio/stems/stem_cue.h"
#include "audio/stems/stem_streamer.h"
#include "audio/voice_queue.h"
#include "scheduler/stem_part.h"

enum { MAX_SCHEDULED = 16384, MAX_WAITING = 1024 };

static const double MAX_FRAME = 1e18;

// A cue whose sample is loading.
typedef struct PendingVoice {
  struct PendingVoice *next;
  ScheduledVoice scheduled;
  char sound[];
} PendingVoice;

struct AudioEngine {
  AudioEngineOptions options;
  VoiceQueue voice_queue;
  _Atomic int64_t position;
  atomic_size_t waiting;
  StemStreamer *stems;
  Mixer *mixer; // the renderer's, with the next two; the rest is the producer's
  uint64_t era_heard;
  double buses[BUS_COUNT];

  uint64_t era;
  Orbit orbits[ORBIT_COUNT];
  StatePool *pool;
  PendingVoice *pending_voices; // in the order in which they came
  LastNotes last_notes;
  uint64_t effects_loaded; // a bit for each that has been tried
  bool has_dropped, lacks_library, has_told_of_stem;
};

// A browser has no thread for them, and needs none, since its sounds are all in memory.
static bool reads_stems_itself(AudioEngineOptions options) {
  return options.is_offline || IS_IN_BROWSER;
}

AudioEngine *engine_new(AudioEngineOptions options) {
  AudioEngine *engine = calloc(1, sizeof *engine);
  if (!engine)
    return NULL;
  engine->options = options;
  engine->mixer = mixer_new(options.rate, (size_t)engine_lead(engine));
  engine->stems = stem_streamer_new(options.banks, reads_stems_itself(options), &engine->position);
  if (!engine->mixer || !engine->stems) {
    engine_free(engine);
    return NULL;
  }
  if (options.is_unlimited)
    mixer_bypass_limiter(engine->mixer);
  return engine;
}

void engine_free(AudioEngine *engine) {
  if (!engine)
    return;
  voice_queue_collect(&engine->voice_queue);
  for (const ScheduledVoice *first; (first = voice_queue_first(&engine->voice_queue));) {
    voice_params_release(&first->params);
    voice_queue_remove_first(&engine->voice_queue);
  }
  voice_queue_close(&engine->voice_queue);
  mixer_free(engine->mixer);
  stem_streamer_free(engine->stems);
  free(engine->pool);
  for (int i = 0; i < ORBIT_COUNT; i++) {
    free(engine->orbits[i].delay);
    free(engine->orbits[i].reverb);
  }
  while (engine->pending_voices) {
    PendingVoice *next = engine->pending_voices->next;
    free(engine->pending_voices);
    engine->pending_voices = next;
  }
  free(engine);
}

// ---- Warnings ----

static void pass_on_warnings(AudioEngine *engine, MessageQueue *messages) {
  char text[SAMPLE_WARNING_SIZE];
  while (sample_library_take_warning(engine->options.banks, text))
    messages_post(messages, TOPIC_NOTICE, "%s", text);
}

static void warn_of_drop(AudioEngine *engine, MessageQueue *messages) {
  if (!engine->has_dropped)
    messages_post(messages, TOPIC_NOTICE,
                  "the built-in sound has no room for so many events, and leaves some out");
  engine->has_dropped = true;
}

// ---- Giving cues ----

// Returns false if the voice needs the pool, and memory has run out.
static bool offer_pool(AudioEngine *engine, VoiceParams *params) {
  if (voice_params_state_size(params) <= OWN_STATE_SIZE)
    return true;
  if (!engine->pool)
    engine->pool = state_pool_new();
  params->pool = engine->pool;
  return params->pool != NULL;
}

// Loads the libraries of the effects that the voice is the first to use.
static void load_effects(AudioEngine *engine, const VoiceParams *params, MessageQueue *messages) {
  uint64_t fresh = voice_params_effects(params) & ~engine->effects_loaded;
  engine->effects_loaded |= fresh;
  for (; fresh; fresh &= fresh - 1) {
    const Effect *effect = effect_at((size_t)__builtin_ctzll(fresh));
    const char *problem = effect->load ? effect->load() : NULL;
    if (problem && !engine->lacks_library)
      messages_post(messages, TOPIC_NOTICE,
                    "the built-in sound plays without its spectral effects: %s", problem);
    engine->lacks_library |= problem != NULL;
  }
}

static Found find_sound(AudioEngine *engine, const char *sound, VoiceParams *params) {
  SampleLibrary *banks = engine->options.banks;
  bool may_wait = engine->options.is_offline;
  Found found = sample_library_find(banks, sound, params->n, may_wait);
  if (found.what == FOUND_PROGRAM)
    return font_voice_find(sample_library_notes(banks), found.program, params, may_wait);
  return found;
}

static void post_voice(AudioEngine *engine, ScheduledVoice scheduled, MessageQueue *messages) {
  Orbit *orbit = &engine->orbits[scheduled.params.orbit];
  if (scheduled.params.delay != 0 && !orbit->delay)
    orbit->delay = delay_new(engine->options.rate);
  if (scheduled.params.room != 0 && !orbit->reverb)
    orbit->reverb = reverb_new(engine->options.rate);
  scheduled.orbit = *orbit;
  load_effects(engine, &scheduled.params, messages);
  if (!offer_pool(engine, &scheduled.params) ||
      !voice_queue_post(&engine->voice_queue, &scheduled,
                        engine->options.is_offline ? SIZE_MAX : MAX_SCHEDULED)) {
    voice_params_release(&scheduled.params);
    warn_of_drop(engine, messages);
  }
}

static void schedule_voice(AudioEngine *engine, ScheduledVoice scheduled, Found found,
                           MessageQueue *messages) {
  if (found.what == FOUND_SAMPLE)
    scheduled.params.sample = found.sample;
  else if (found.what == FOUND_INSTRUMENT)
    scheduled.params.instrument = found.instrument;
  else
    return;
  post_voice(engine, scheduled, messages);
}

static void wait_for(AudioEngine *engine, const char *sound, const ScheduledVoice *scheduled,
                     MessageQueue *messages) {
  size_t size = strlen(sound) + 1;
  PendingVoice *pending = engine->waiting < MAX_WAITING ? malloc(sizeof *pending + size) : NULL;
  if (!pending) {
    warn_of_drop(engine, messages);
    return;
  }
  *pending = (PendingVoice){.scheduled = *scheduled};
  pending->scheduled.params.numbered = NULL; // it is in the Work, and a sample needs none
  memcpy(pending->sound, sound, size);
  PendingVoice **last = &engine->pending_voices;
  while (*last)
    last = &(*last)->next;
  *last = pending;
  engine->waiting++;
}

bool engine_change(AudioEngine *engine, ChannelChange change, int64_t frame) {
  ScheduledVoice scheduled = {.era = engine->era, .change = change};
  scheduled.frame = (int64_t)held_between((double)frame, -MAX_FRAME, MAX_FRAME) +
                    llround(change.lag * engine->options.rate);
  bool is_limited = change.action == CHANNEL_DUCK && !engine->options.is_offline;
  return voice_queue_post(&engine->voice_queue, &scheduled, is_limited ? MAX_SCHEDULED : SIZE_MAX);
}

static void play_ducks(AudioEngine *engine, Work *w, const Cue *cue, int64_t frame,
                       MessageQueue *messages) {
  size_t count;
  const ChannelChange *ducks = channel_ducks(w, cue, &count);
  for (size_t i = 0; i < count; i++)
    if (!engine_change(engine, ducks[i], frame))
      warn_of_drop(engine, messages);
}

static bool post_move(AudioEngine *engine, BusMove move, int64_t frame) {
  ScheduledVoice scheduled = {.frame = frame, .move = move};
  return voice_queue_post(&engine->voice_queue, &scheduled,
                          engine->options.is_offline ? SIZE_MAX : MAX_SCHEDULED);
}

bool engine_move_buses(AudioEngine *engine, const Controls *controls, int64_t frame) {
  bool has_room = true;
  for (size_t i = 0; i < controls->count; i++) {
    BusMove move = bus_move_at(controls, i);
    if (move.is_given)
      has_room &= post_move(engine, move, frame);
  }
  return has_room;
}

bool engine_set_buses(AudioEngine *engine, const double *values) {
  bool has_room = true;
  for (int bus = 0; bus < BUS_COUNT; bus++)
    if (values[bus] != 0)
      has_room &= post_move(engine, (BusMove){true, bus, values[bus]}, 0);
  return has_room;
}

void engine_play(AudioEngine *engine, Work *w, const Cue *cue, int64_t frame,
                 MessageQueue *messages) {
  play_ducks(engine, w, cue, frame, messages);
  if (!engine_move_buses(engine, cue->controls, frame))
    warn_of_drop(engine, messages);
  const char *sound = voice_params_sound(w, cue);
  if (!sound || (controls_are_stem(cue->controls) &&
                 sample_library_find_recording(engine->options.banks, sound, 0).sound))
    return;
  ScheduledVoice scheduled = {.params = voice_params_read(w, cue), .era = engine->era};
  scheduled.params.buses.values = engine->buses;
  scheduled.params.last_pitch =
      last_notes_exchange(&engine->last_notes, cue, voice_params_pitch(&scheduled.params));
  scheduled.frame = (int64_t)held_between((double)frame, -MAX_FRAME, MAX_FRAME) +
                    llround(scheduled.params.lag * engine->options.rate);
  scheduled.change.stream = stream_id(cue->stream);

  Found found = find_sound(engine, sound, &scheduled.params);
  if (found.what == FOUND_LOADING)
    wait_for(engine, sound, &scheduled, messages);
  else
    schedule_voice(engine, scheduled, found, messages);
  pass_on_warnings(engine, messages);
}

static void warn_of_no_recording(AudioEngine *engine, const char *sound, MessageQueue *messages) {
  if (!engine->has_told_of_stem)
    messages_post(messages, TOPIC_NOTICE,
                  "stem: '%s' is an instrument and no recording, so it plays as a plain note",
                  sound);
  engine->has_told_of_stem = true;
}

static void schedule_part(AudioEngine *engine, ScheduledVoice *scheduled, struct Sound *sound,
                          MessageQueue *messages) {
  VoiceParams *params = &scheduled->params;
  params->buses.values = engine->buses;
  params->numbered = NULL;
  if (!stem_streamer_attach(engine->stems, scheduled->change.stream, sound, &params->stem)) {
    warn_of_drop(engine, messages);
    return;
  }
  scheduled->frame = params->stem.from;
  post_voice(engine, *scheduled, messages);
}

void engine_play_stem(AudioEngine *engine, Work *w, const Cue *part, double frame, LoopEnds ends,
                      MessageQueue *messages) {
  const char *name = voice_params_sound(w, part);
  if (!name)
    return;
  ScheduledVoice scheduled = {.params = voice_params_read(w, part), .era = engine->era};
  scheduled.change.stream = stream_id(part->stream);
  Found found = sample_library_find_recording(engine->options.banks, name, scheduled.params.n);
  if (found.sound && stem_cue_read(part, frame, engine->options.rate, &scheduled.params)) {
    StemPart *stem = &scheduled.params.stem;
    stem->fades_in |= ends.is_at_start;
    if (ends.is_at_end && stem_line_at(stem->line, (double)stem->until - 1) < stem->end)
      stem->end = INFINITY;
    schedule_part(engine, &scheduled, found.sound, messages);
  } else if (!found.sound && found.what != FOUND_NOTHING) {
    warn_of_no_recording(engine, name, messages);
  }
  pass_on_warnings(engine, messages);
}

void engine_panic(AudioEngine *engine, int64_t frame) {
  ScheduledVoice scheduled = {.frame = frame, .era = ++engine->era, .is_panic = true};
  voice_queue_post(&engine->voice_queue, &scheduled, SIZE_MAX);
}

// After a slow load, all the overdue cues of a sound would start together, as one loud bang.
static bool is_overtaken(const PendingVoice *pending, int64_t now) {
  const ScheduledVoice *own = &pending->scheduled;
  for (const PendingVoice *later = pending->next; later; later = later->next)
    if (later->scheduled.frame > own->frame && later->scheduled.frame <= now &&
        later->scheduled.params.n == own->params.n && strcmp(later->sound, pending->sound) == 0)
      return true;
  return false;
}

bool engine_poll(AudioEngine *engine, MessageQueue *messages) {
  for (PendingVoice **link = &engine->pending_voices; *link;) {
    PendingVoice *pending = *link;
    Found found = {FOUND_NOTHING};
    if (!is_overtaken(pending, engine_position(engine)))
      found = find_sound(engine, pending->sound, &pending->scheduled.params);
    if (found.what == FOUND_LOADING) {
      link = &pending->next;
      continue;
    }
    schedule_voice(engine, pending->scheduled, found, messages);
    *link = pending->next;
    free(pending);
    engine->waiting--;
  }
  pass_on_warnings(engine, messages);
  return engine->pending_voices != NULL;
}

// ---- Rendering ----

// Returns the frame of the next scheduled voice.
static int64_t start_what_is_due(AudioEngine *engine, int64_t now) {
  for (const ScheduledVoice *first; (first = voice_queue_first(&engine->voice_queue));) {
    if (first->frame > now)
      return first->frame;
    if (first->is_panic) {
      engine->era_heard = first->era;
      mixer_panic(engine->mixer);
    } else if (first->move.is_given) {
      engine->buses[first->move.bus] = first->move.value;
    } else if (first->change.action != CHANNEL_UNCHANGED) {
      if (first->change.action != CHANNEL_DUCK || first->era >= engine->era_heard)
        mixer_change(engine->mixer, &first->change);
    } else if (first->era >= engine->era_heard && first->params.stem.buffer) {
      mixer_play_stem(engine->mixer, &first->params, first->orbit, first->change.stream);
    } else if (first->era >= engine->era_heard) {
      mixer_start(engine->mixer, &first->params, first->orbit, first->change.stream, first->frame);
    }
    voice_params_release(&first->params);
    voice_queue_remove_first(&engine->voice_queue);
  }
  return INT64_MAX;
}

static void mix(AudioEngine *engine, float *out, int64_t now, int64_t end) {
  while (now < end) {
    int64_t next = start_what_is_due(engine, now);
    int64_t count = (next < end ? next : end) - now;
    mixer_render(engine->mixer, out, (size_t)count);
    out += 2 * count;
    now += count;
  }
}

// The mixer runs ahead of the output by the limiter's delay. It gets that start in the first call,
// where what comes out of the limiter meanwhile is dropped.
void engine_render(AudioEngine *engine, float *out, size_t frames) {
  int64_t position = engine->position, lead = engine_lead(engine);
  voice_queue_collect(&engine->voice_queue);
  if (position == 0 && frames > 0) {
    float dropped[2 * MAX_LIMITER_DELAY];
    mix(engine, dropped, 0, lead);
  }
  mix(engine, out, position + lead, position + lead + (int64_t)frames);
  engine->position = position + (int64_t)frames;
  if (reads_stems_itself(engine->options))
    stem_streamer_sweep(engine->stems);
}

int64_t engine_lead(const AudioEngine *engine) {
  return engine->options.has_no_lead ? 0 : (int64_t)limiter_delay(engine->options.rate);
}

bool engine_is_quiet(const AudioEngine *engine) {
  return engine->waiting == 0 && voice_queue_is_empty(&engine->voice_queue) &&
         mixer_is_quiet(engine->mixer);
}

int64_t engine_position(const AudioEngine *engine) {
  return engine->position;
}

double engine_level(const AudioEngine *engine, const char *stream) {
  return mixer_level(engine->mixer, stream_id(stream));
}
