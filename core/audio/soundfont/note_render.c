// Each note has a synth of its own. One that is used again keeps some state in its voices, so a
// note would depend on those before it.
#include "audio/soundfont/note_render.h"

#ifdef NEAP_HAS_FLUIDSYNTH
#include <math.h>
#include <stdlib.h>

#include "audio/soundfont/fluid_internal.h"
#include "audio/soundfont/font_tuning.h"
#include "audio/soundfont/general_midi.h"

enum { CHANNEL = 0, VELOCITY = 100, DRUM_BANK = 128, MIDDLE_C_KEY = 60 };

// In frames. A release that lasts longer is faded out.
enum { MAX_RELEASE = 6 * FLUID_RATE, LAST_FADE = FLUID_RATE / 2, MAX_HELD = 120 * FLUID_RATE };
enum { PIECE = FLUID_RATE / 4 };

static const float QUIET = 1e-4F; // what is below this at either end of a note is left off

struct NoteRender {
  fluid_synth_t *synth;
  fluid_sfont_t *font; // lent to the synth
  int key;
  int64_t held, rendered; // in the synth's frames
  Sample *draft;
  int64_t written; // fewer, by the silence at the start
};

// ---- Beginning ----

static void give_font_back(NoteRender *render) {
  if (render->font)
    fluid_api.fluid_synth_remove_sfont(render->synth, render->font);
  render->font = NULL;
}

static bool choose_program(NoteRender *render, fluid_sfont_t *font, int program) {
  give_font_back(render);
  int id = fluid_api.fluid_synth_add_sfont(render->synth, font);
  if (id == FLUID_FAILED)
    return false;
  render->font = font;
  bool is_kit = program == GM_DRUMS;
  return fluid_api.fluid_synth_program_select(render->synth, CHANNEL, id, is_kit ? DRUM_BANK : 0,
                                              is_kit ? 0 : program) == FLUID_OK;
}

static bool is_sounding(const NoteRender *render) {
  return fluid_api.fluid_synth_get_active_voice_count(render->synth) > 0;
}

// Past the ends of an instrument's range, the nearest key towards middle C stands in.
static bool strike(NoteRender *render, NoteRequest request) {
  for (render->key = request.key;; render->key += render->key < MIDDLE_C_KEY ? 1 : -1) {
    fluid_api.fluid_synth_noteon(render->synth, CHANNEL, render->key, VELOCITY);
    if (is_sounding(render))
      return true;
    if (request.program == GM_DRUMS || render->key == MIDDLE_C_KEY)
      return false;
  }
}

// Returns NULL, or what is wrong.
static const char *start(NoteRender *render, Fluid *fluid, const int *fonts, size_t font_count,
                         NoteRequest request) {
  bool is_kit = request.program == GM_DRUMS;
  size_t i = 0;
  while (i < font_count && !choose_program(render, fluid->fonts[fonts[i]], request.program))
    i++;
  if (i == font_count)
    return "no SoundFont has it; add a General MIDI one with addsoundfont";
  if (!strike(render, request))
    return is_kit ? "there is no drum on that key; General MIDI's are gm_drums:35 to gm_drums:81"
                  : "the SoundFont has no sound for that note";
  double pitch = render->key;
  if (fluid->is_timgm6mb[fonts[i]])
    pitch -= timgm6mb_correction(request.program, render->key);
  double blocks = ceil(request.blocks * exp2((request.key - pitch) / 12));
  double semitones = is_kit ? 0 : MIDDLE_C_KEY - pitch;
  render->held = (int64_t)fmin(blocks * FLUID_BLOCK, MAX_HELD);
  render->draft = sample_new(FLUID_RATE * exp2(semitones / 12), 2, render->held + MAX_RELEASE);
  return render->draft ? NULL : "out of memory";
}

NoteRender *note_render_begin(Fluid *fluid, const int *fonts, size_t font_count,
                              NoteRequest request, Sample **draft, const char **reason) {
  NoteRender *render = calloc(1, sizeof *render);
  if (render)
    render->synth = fluid_api.new_fluid_synth(fluid->settings);
  *reason =
      render && render->synth ? start(render, fluid, fonts, font_count, request) : "out of memory";
  if (*reason) {
    note_render_free(render);
    return NULL;
  }
  *draft = render->draft;
  return render;
}

// A synth that is deleted would take its font with it.
void note_render_free(NoteRender *render) {
  if (render && render->synth) {
    give_font_back(render);
    fluid_api.delete_fluid_synth(render->synth);
  }
  free(render);
}

// ---- Rendering ----

static bool is_heard(const float *frame) {
  return fabsf(frame[0]) > QUIET || fabsf(frame[1]) > QUIET;
}

// The library starts a note a block or two late, and some recordings begin with silence too.
static void render_block(NoteRender *render) {
  float block[FLUID_BLOCK][2];
  if (render->rendered == render->held)
    fluid_api.fluid_synth_noteoff(render->synth, CHANNEL, render->key);
  fluid_api.fluid_synth_write_float(render->synth, FLUID_BLOCK, block, 0, 2, block, 1, 2);
  for (int i = 0; i < FLUID_BLOCK; i++) {
    int64_t left = render->draft->length - render->rendered++;
    float gain = left < LAST_FADE ? (float)left / LAST_FADE : 1;
    if (render->written == 0 && !is_heard(block[i]))
      continue;
    float *frame = render->draft->data + 2 * render->written++;
    frame[0] = sample_sane(block[i][0] * gain);
    frame[1] = sample_sane(block[i][1] * gain);
  }
}

static bool has_more(const NoteRender *render) {
  return render->rendered < render->draft->length && is_sounding(render);
}

bool note_render_continue(NoteRender *render, int64_t *ready) {
  for (int i = 0; i < PIECE / FLUID_BLOCK && has_more(render); i++)
    render_block(render);
  *ready = render->written;
  return has_more(render);
}

// It keeps one side if the two are the same.
Sample *note_render_result(const NoteRender *render) {
  const float *frames = render->draft->data;
  int64_t count = render->written > 0 ? render->written : 1;
  while (count > 1 && !is_heard(frames + 2 * (count - 1)))
    count--;
  int channels = 1;
  for (int64_t i = 0; i < count && channels == 1; i++)
    channels = fabsf(frames[2 * i] - frames[2 * i + 1]) > QUIET ? 2 : 1;
  Sample *sample = sample_new(render->draft->rate, channels, count);
  for (int64_t i = 0; sample && i < count * channels; i++)
    sample->data[i] = frames[channels == 2 ? i : 2 * i];
  return sample;
}

#else // no Fluid can be opened, so no render begins

NoteRender *note_render_begin(Fluid *fluid, const int *fonts, size_t font_count,
                              NoteRequest request, Sample **draft, const char **reason) {
  (void)fluid, (void)fonts, (void)font_count, (void)request, (void)draft;
  *reason = "neap was built without libfluidsynth";
  return NULL;
}

bool note_render_continue(NoteRender *render, int64_t *ready) {
  (void)render;
  *ready = 0;
  return false;
}

Sample *note_render_result(const NoteRender *render) {
  (void)render;
  return NULL;
}

void note_render_free(NoteRender *render) {
  (void)render;
}

#endif
