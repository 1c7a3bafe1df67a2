#include "audio/soundfont/font_voice.h"

#include "audio/soundfont/general_midi.h"

enum { LAST_KEY = 127, DRUM_BLOCKS = FLUID_RATE / FLUID_BLOCK };

static const double MIN_FREQUENCY = 1, MAX_FREQUENCY = 24000, MAX_BLOCKS = 1e9;

static double frequency_of(Pitch pitch) {
  return pitch.frequency * exp2(held_between(pitch.n / 12, -40, 40));
}

static double key_of(double frequency) {
  return 69 + 12 * log2(frequency / 440);
}

static int nearest_key(double key) {
  return (int)round(held_between(key, 0, LAST_KEY));
}

// The nearest key is rendered, and the voice's speed makes up the rest of the pitch. That changes
// the note's length too, which is allowed for.
static NoteRequest pitched_request(int program, const VoiceParams *params, double frequency) {
  double exact = key_of(frequency);
  int key = nearest_key(exact);
  EffectSettings effects = params->effects;
  effects.note.held = params->length;
  double seconds = (params->length + effect_settings_release(&effects)) * exp2((exact - key) / 12);
  double blocks = held_between(round(seconds * FLUID_RATE / FLUID_BLOCK), 1, MAX_BLOCKS);
  return (NoteRequest){program, key, (int)blocks};
}

// A drum is a sample like any other, whose pitch only chooses it.
static void adapt(VoiceParams *params, int program, double frequency) {
  params->n = 0;
  if (program == GM_DRUMS) {
    params->frequency = MIDDLE_C;
    params->last_pitch = (Pitch){0};
    return;
  }
  params->frequency = frequency;
  params->last_pitch = (Pitch){frequency_of(params->last_pitch), 0};
  params->unit = UNIT_RATE;
  params->is_limited = false; // the release comes after its length
}

// Whether it plays once from start to end, in a way that does not depend on the sample's length.
static bool plays_straight(const VoiceParams *params) {
  return params->begin == 0 && params->end == 1 && params->loop == 1 && params->speed > 0 &&
         params->accelerate == 0 && params->unit == UNIT_RATE;
}

Found font_voice_find(NoteStore *store, int program, VoiceParams *params, bool may_wait) {
  double frequency = frequency_of(voice_params_pitch(params));
  double heard = frequency * fabs(params->speed);
  bool is_audible = heard >= MIN_FREQUENCY && heard < MAX_FREQUENCY && params->length > 0;
  if (program != GM_DRUMS && !is_audible)
    return (Found){FOUND_NOTHING};
  NoteRequest request =
      program == GM_DRUMS
          ? (NoteRequest){program, nearest_key(gm_drum_key(key_of(frequency))), DRUM_BLOCKS}
          : pitched_request(program, params, heard);
  Urgency urgency = may_wait ? WAIT_FOR_WHOLE : plays_straight(params) ? TAKE_DRAFT : TAKE_WHOLE;
  StoredNote stored = note_store_find(store, request, urgency);
  if (!stored.note)
    return (Found){stored.is_loading ? FOUND_LOADING : FOUND_NOTHING};
  adapt(params, program, frequency);
  params->font_note = stored.note;
  params->program = program;
  return (Found){FOUND_SAMPLE, stored.note->sample};
}
