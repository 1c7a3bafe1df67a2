#include "output/audio/pull_output.h"

#include <math.h>
#include <stdlib.h>

#include "audio/engine.h"
#include "audio/voice_advice.h"
#include "audio/voice_params.h"
#include "base/text.h"
#include "output/player_factory.h"

static const double MAX_SECONDS = 1e12;

typedef struct Pulled {
  Output output;
  AudioEngine *engine;
  SampleLibrary *banks;
  double rate;
} Pulled;

static int64_t frame_of(const Pulled *pulled, const Cue *cue) {
  return llround(fmax(0, fmin(cue->seconds, MAX_SECONDS)) * pulled->rate);
}

static void pulled_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  Pulled *pulled = (Pulled *)output;
  engine_play(pulled->engine, w, cue, frame_of(pulled, cue), messages);
}

static void pulled_stem(Output *output, Work *w, const Cue *part, MessageQueue *messages) {
  Pulled *pulled = (Pulled *)output;
  engine_play_stem(pulled->engine, w, part, part->seconds * pulled->rate, (LoopEnds){0}, messages);
}

static void pulled_panic(Output *output, Work *w, const Cue *moment) {
  (void)w;
  Pulled *pulled = (Pulled *)output;
  engine_panic(pulled->engine, frame_of(pulled, moment));
}

static bool pulled_fade(Output *output, const Cue *moment, double start, double end) {
  Pulled *pulled = (Pulled *)output;
  return engine_change(pulled->engine, channel_fade(moment, start, end), frame_of(pulled, moment));
}

static void pulled_choke(Output *output, Work *w, const Cue *moment, MessageQueue *messages) {
  (void)w, (void)messages;
  Pulled *pulled = (Pulled *)output;
  engine_change(pulled->engine, channel_choke(moment), frame_of(pulled, moment));
}

static double pulled_level(Output *output, const char *stream) {
  return engine_level(((Pulled *)output)->engine, stream);
}

static void pulled_move(Output *output, Work *w, const Cue *fragment) {
  Pulled *pulled = (Pulled *)output;
  if (!engine_move_buses(pulled->engine, fragment->controls, frame_of(pulled, fragment)))
    work_fail(w, "out of memory");
}

static void pulled_prepare(Output *output, const Controls *controls, bool may_wait) {
  (void)may_wait; // the clock stands still meanwhile
  voice_params_prepare(((Pulled *)output)->banks, controls, true);
}

static void pulled_close(Output *output) {
  engine_free(((Pulled *)output)->engine);
  free(output);
}

static Output *pulled_new(Work *w, SampleLibrary *banks, double rate, bool has_no_lead) {
  if (!(rate >= MIN_PULLED_RATE && rate <= MAX_PULLED_RATE))
    work_fail(w, "rate: expected %d to %d frames a second, got %s", MIN_PULLED_RATE,
              MAX_PULLED_RATE, text_show_number(w, rate));
  AudioEngine *engine =
      engine_new((AudioEngineOptions){rate, banks, .is_offline = true, has_no_lead});
  Pulled *pulled = engine ? malloc(sizeof *pulled) : NULL;
  if (!pulled) {
    engine_free(engine);
    work_fail(w, "out of memory");
  }
  Output output = {"the built-in sound",  "playing the built-in sound", .play = pulled_play,
                   .move = pulled_move,   .panic = pulled_panic,        .prepare = pulled_prepare,
                   .close = pulled_close, .fade = pulled_fade,          .choke = pulled_choke,
                   .level = pulled_level, .stem = pulled_stem,          .fades_voices = true};
  *pulled = (Pulled){output, engine, banks, rate};
  return &pulled->output;
}

Output *pulled_open(Work *w, SampleLibrary *banks, double rate) {
  return pulled_new(w, banks, rate, true);
}

double pulled_end(const Output *output, size_t frames) {
  const Pulled *pulled = (const Pulled *)output;
  return (double)(engine_position(pulled->engine) + (int64_t)frames) / pulled->rate;
}

static void render_s16(AudioEngine *engine, int16_t *out, size_t frames) {
  float block[2 * BLOCK_FRAMES];
  while (frames > 0) {
    size_t count = frames < BLOCK_FRAMES ? frames : BLOCK_FRAMES;
    engine_render(engine, block, count);
    for (size_t i = 0; i < 2 * count; i++)
      *out++ = (int16_t)lrintf(fmaxf(-1, fminf(block[i], 1)) * INT16_MAX);
    frames -= count;
  }
}

void pulled_read(Output *output, Player *player, void *out, size_t frames, FrameFormat format) {
  Pulled *pulled = (Pulled *)output;
  if (player_is_paused(player)) {
    memset(out, 0, frames * frame_size(format));
    return;
  }
  player_pull_to(player, pulled_end(output, frames), pulled->rate);
  if (format == FRAMES_S16)
    render_s16(pulled->engine, out, frames);
  else
    engine_render(pulled->engine, out, frames);
  // A stem's file is read only as it is rendered.
  for (char text[SAMPLE_WARNING_SIZE]; sample_library_take_warning(pulled->banks, text);)
    player_post(player, text);
}

enum { RATE, LOOKAHEAD };

static const OutputOption OPTIONS[] = {
    [RATE] = {"rate",
              OPTION_NUMBER,
              "HZ",
              "the sample rate of the pulled frames",
              {.number = 48000},
              MIN_PULLED_RATE,
              MAX_PULLED_RATE,
              "frames a second"},
    [LOOKAHEAD] = {"lookahead",
                   OPTION_NUMBER,
                   "S",
                   "how early an event can be nudged",
                   {.number = 0},
                   0,
                   1,
                   "seconds"},
};

static Output *open_pulled(Work *w, const OutputRequest *request) {
  PlayerBundle *bundle = request->bundle;
  request->player->is_pulled = true;
  request->player->lookahead = request->values[LOOKAHEAD].number;
  bundle->rate = request->values[RATE].number;
  // Without a lookahead a command acts on the very next frame, so no later one can be mixed yet.
  bundle->pulled = pulled_new(w, request->banks, bundle->rate, request->player->lookahead == 0);
  request->player->mix_lead =
      (double)engine_lead(((Pulled *)bundle->pulled)->engine) / bundle->rate;
  return bundle->pulled;
}

const OutputKind pulled_output = {
    .name = "pulled",
    .summary = "renders the built-in sound when the host asks for frames",
    .open = open_pulled,
    .heeds = voice_params_heeds,
    .advise = voice_advise,
    .title = "the built-in sound",
    OUTPUT_OPTIONS(OPTIONS),
    .makes_sound = true,
    .needs_samples = true,
};
