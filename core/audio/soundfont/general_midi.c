#include "audio/soundfont/general_midi.h"

#include <string.h>

#include "base/text.h"

static const char PREFIX[] = "gm_";
enum { PREFIX_LENGTH = sizeof PREFIX - 1, MIDDLE_C_KEY = 60, LAST_DRUM_KEY = 87 };

// Strudel's, which has one name for the first four.
static const char *const NAMES[GM_PROGRAMS] = {
    // Pianos, from 0
    "gm_piano", "gm_bright_acoustic_piano", "gm_electric_grand_piano", "gm_honky_tonk_piano",
    "gm_epiano1", "gm_epiano2", "gm_harpsichord", "gm_clavinet",
    // Tuned percussion, from 8
    "gm_celesta", "gm_glockenspiel", "gm_music_box", "gm_vibraphone", "gm_marimba", "gm_xylophone",
    "gm_tubular_bells", "gm_dulcimer",
    // Organs, from 16
    "gm_drawbar_organ", "gm_percussive_organ", "gm_rock_organ", "gm_church_organ", "gm_reed_organ",
    "gm_accordion", "gm_harmonica", "gm_bandoneon",
    // Guitars, from 24
    "gm_acoustic_guitar_nylon", "gm_acoustic_guitar_steel", "gm_electric_guitar_jazz",
    "gm_electric_guitar_clean", "gm_electric_guitar_muted", "gm_overdriven_guitar",
    "gm_distortion_guitar", "gm_guitar_harmonics",
    // Basses, from 32
    "gm_acoustic_bass", "gm_electric_bass_finger", "gm_electric_bass_pick", "gm_fretless_bass",
    "gm_slap_bass_1", "gm_slap_bass_2", "gm_synth_bass_1", "gm_synth_bass_2",
    // Strings, from 40
    "gm_violin", "gm_viola", "gm_cello", "gm_contrabass", "gm_tremolo_strings",
    "gm_pizzicato_strings", "gm_orchestral_harp", "gm_timpani",
    // Ensembles, from 48
    "gm_string_ensemble_1", "gm_string_ensemble_2", "gm_synth_strings_1", "gm_synth_strings_2",
    "gm_choir_aahs", "gm_voice_oohs", "gm_synth_choir", "gm_orchestra_hit",
    // Brass, from 56
    "gm_trumpet", "gm_trombone", "gm_tuba", "gm_muted_trumpet", "gm_french_horn",
    "gm_brass_section", "gm_synth_brass_1", "gm_synth_brass_2",
    // Reeds, from 64
    "gm_soprano_sax", "gm_alto_sax", "gm_tenor_sax", "gm_baritone_sax", "gm_oboe",
    "gm_english_horn", "gm_bassoon", "gm_clarinet",
    // Pipes, from 72
    "gm_piccolo", "gm_flute", "gm_recorder", "gm_pan_flute", "gm_blown_bottle", "gm_shakuhachi",
    "gm_whistle", "gm_ocarina",
    // Leads, from 80
    "gm_lead_1_square", "gm_lead_2_sawtooth", "gm_lead_3_calliope", "gm_lead_4_chiff",
    "gm_lead_5_charang", "gm_lead_6_voice", "gm_lead_7_fifths", "gm_lead_8_bass_lead",
    // Pads, from 88
    "gm_pad_new_age", "gm_pad_warm", "gm_pad_poly", "gm_pad_choir", "gm_pad_bowed",
    "gm_pad_metallic", "gm_pad_halo", "gm_pad_sweep",
    // Synth effects, from 96
    "gm_fx_rain", "gm_fx_soundtrack", "gm_fx_crystal", "gm_fx_atmosphere", "gm_fx_brightness",
    "gm_fx_goblins", "gm_fx_echoes", "gm_fx_sci_fi",
    // Folk instruments, from 104
    "gm_sitar", "gm_banjo", "gm_shamisen", "gm_koto", "gm_kalimba", "gm_bagpipe", "gm_fiddle",
    "gm_shanai",
    // Percussion, from 112
    "gm_tinkle_bell", "gm_agogo", "gm_steel_drums", "gm_woodblock", "gm_taiko_drum",
    "gm_melodic_tom", "gm_synth_drum", "gm_reverse_cymbal",
    // Sound effects, from 120
    "gm_guitar_fret_noise", "gm_breath_noise", "gm_seashore", "gm_bird_tweet", "gm_telephone",
    "gm_helicopter", "gm_applause", "gm_gunshot",
    // GM_DRUMS
    "gm_drums"};

const char *gm_name(size_t program) {
  return program < GM_PROGRAMS ? NAMES[program] : NULL;
}

int gm_program(const char *name) {
  if (strncmp(name, PREFIX, PREFIX_LENGTH) != 0)
    return NO_PROGRAM;
  for (int i = 0; i < GM_PROGRAMS; i++)
    if (strcmp(name, NAMES[i]) == 0)
      return i;
  return NO_PROGRAM;
}

const char *gm_name_containing(const char *name) {
  enum { SHORTEST_PART = 3 };
  const char *part = name + (strncmp(name, PREFIX, PREFIX_LENGTH) == 0 ? PREFIX_LENGTH : 0);
  size_t length = strlen(part);
  const char *best = NULL;
  for (int i = 0; i < GM_PROGRAMS && length >= SHORTEST_PART; i++) {
    const char *at = strstr(NAMES[i] + PREFIX_LENGTH, part);
    if (!at || at[-1] != '_' || (at[length] != '_' && at[length] != '\0'))
      continue;
    if (strcmp(part, NAMES[i] + PREFIX_LENGTH) == 0)
      return NAMES[i];
    best = best ? best : NAMES[i];
  }
  return best;
}

double gm_drum_key(double pitch) {
  return pitch >= LAST_DRUM_KEY + 0.5 ? pitch - MIDDLE_C_KEY : pitch;
}
