// General MIDI's instruments, from the system's SoundFont.
#include "audio/soundfont/general_midi.h"
#include "platform/platform.h"
#include "studio.h"

enum { ONSET = 1001, MILLISECOND = RATE / 1000 };

static float earlier[TAPE_FRAMES][2];

static void keep_tape(void) {
  memcpy(earlier, studio.tape, sizeof earlier);
}

static double largest_change(void) {
  double most = 0;
  for (int i = 0; i < 2 * TAPE_FRAMES; i++)
    most = fmax(most, fabsf(studio.tape[i / 2][i % 2] - earlier[i / 2][i % 2]));
  return most;
}

static int notices_with(const char *words) {
  char text[MESSAGE_SIZE];
  int count = 0;
  while (messages_take(&studio.messages, text))
    count += strstr(text, words) ? 1 : 100;
  return count;
}

static void new_library(void) {
  engine_free(studio.engine);
  studio.engine = NULL;
  sample_library_free(studio.banks);
  studio.banks = sample_library_new();
}

// By how many cents the strongest frequency within a semitone is off.
static double cents_from(double hertz) {
  double best = 0, most = 0;
  for (int cents = -100; cents <= 100; cents += 2) {
    double found = strength(hertz * exp2(cents / 1200.0), 0.1, 0.45);
    best = found > most ? cents : best;
    most = fmax(most, found);
  }
  return best;
}

static void test_every_name_sounds_on_time(void) {
  enum { FRAMES = RATE / 4 };
  new_engine(true);
  for (size_t program = 0; gm_name(program); program++) {
    char text[96];
    snprintf(text, sizeof text, "s=%s sustain=0.2", gm_name(program));
    int64_t start = engine_position(studio.engine);
    engine_panic(studio.engine, start + ONSET / 2);
    cue(start + ONSET, text);
    engine_render(studio.engine, studio.tape[0], FRAMES);
    int first = ONSET - MILLISECOND;
    while (first < FRAMES && studio.tape[first][LEFT] == 0 && studio.tape[first][RIGHT] == 0)
      first++;
    EXPECT_NEAR(first, ONSET, 1);
    EXPECT_NEAR(decibels(0.03, 0.25), -45, 35);
  }
  EXPECT_NEAR(gm_program("gm_violin"), 40, 0);
  EXPECT_NEAR(gm_program("gm_gunshot"), 127, 0);
  EXPECT_NEAR(notices_with(""), 0, 0);
}

static void test_pitch(void) {
  play("s=gm_ocarina note=9");
  EXPECT_NEAR(pitch(0.2), 440, 5);
  static const struct {
    const char *controls;
    double semitones;
  } cases[] = {{"", 0},         {"note=7", 7},          {"n=-5 note=-12", -17}, {"note=3.4", 3.4},
               {"speed=2", 12}, {"midinote=69 n=3", 9}, {"freq=440", 9}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    char text[96];
    snprintf(text, sizeof text, "s=gm_clarinet %s", cases[i].controls);
    play(text);
    EXPECT_NEAR(cents_from(MIDDLE_C * exp2(cases[i].semitones / 12)), 0, 10);
    EXPECT_NEAR(decibels(0.4, 0.48), decibels(0.2, 0.3), 4); // held for its event
    EXPECT_NEAR(length(), 0.7, 0.2);
  }
}

// The default font has these from a third of a semitone to nine semitones flat.
static void test_font_is_corrected(void) {
  static const struct {
    const char *sound;
    int note;
  } cases[] = {{"gm_whistle", 9}, {"gm_whistle", 24}, {"gm_bandoneon", 24}, {"gm_harmonica", 12}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    char text[96];
    snprintf(text, sizeof text, "s=%s note=%d", cases[i].sound, cases[i].note);
    play(text);
    double hertz = MIDDLE_C * exp2(cases[i].note / 12.0), cents = cents_from(hertz);
    EXPECT_NEAR(cents, 0, 25); // the whistle's vibrato dwells on its lower side
    EXPECT(strength(hertz * exp2(cents / 1200), 0.1, 0.45) > peak() / 20);
    EXPECT_NEAR(decibels(0.4, 0.48), decibels(0.2, 0.3), 4); // held for its event
  }
}

static void test_controls(void) {
  play("s=gm_clarinet");
  double plain = decibels(0, 0.5), third = strength(3 * MIDDLE_C, 0.1, 0.4);
  EXPECT(largest_jump(0.49, 1) <= largest_jump(0.1, 0.49) * 1.5 && at(1, LEFT) == 0);
  play("s=gm_clarinet amp=0.2");
  EXPECT_NEAR(decibels(0, 0.5), plain - 6.02, 0.05);
  play("s=gm_clarinet pan=1");
  EXPECT(decibels(0, 0.5) < -100 && peak() > 0.05);
  play("s=gm_clarinet cutoff=200");
  EXPECT(strength(3 * MIDDLE_C, 0.1, 0.4) < third / 5);
  play("s=gm_clarinet room=0.5 size=0.8");
  EXPECT(length() > 1.5);
  play("s=gm_clarinet legato=3");
  EXPECT_NEAR(length(), 1.7, 0.2);
  play("s=gm_drums n=36");
  keep_tape();
  play("s=gm_drums midinote=36");
  EXPECT(peak() > 0.05 && largest_change() == 0);
  play("s=gm_drums n=38");
  EXPECT(largest_change() > 0.05);
}

// These two differ from note to note on a synth that is used again.
static void test_no_note_depends_on_another(void) {
  static const char *const notes[] = {"s=gm_shamisen", "s=gm_gunshot"};
  for (size_t i = 0; i < COUNT_OF(notes); i++) {
    play(notes[i]);
    keep_tape();
    new_library();
    play("s=gm_pad_halo note=-9");
    play(notes[i]);
    EXPECT(peak() > 0.05 && largest_change() == 0);
  }
}

// Whether it starts as a draft or whole, a live note is the rendered one.
static void test_live(void) {
  static const char note[] = "s=gm_string_ensemble_1 sustain=20";
  play(note);
  keep_tape();
  new_library();
  new_engine(false);
  cue(0, note);
  while (engine_poll(studio.engine, &studio.messages))
    platform_sleep(0.001);
  NoteRequest request = {gm_program("gm_string_ensemble_1"), 60, 20 * FLUID_RATE / FLUID_BLOCK};
  note_store_find(sample_library_notes(studio.banks), request, WAIT_FOR_WHOLE).note->users--;
  record();
  EXPECT(peak() > 0.05 && largest_change() < 1e-4);
}

static void test_store_is_bounded(void) {
  enum { BLOCKS = 30 * FLUID_RATE / FLUID_BLOCK, NOTE_BYTES = 31 * FLUID_RATE * 2 * 4 };
  NoteStore *store = sample_library_notes(studio.banks);
  new_engine(true);
  cue(0, "s=gm_clarinet"); // waits in the queue while older and newer notes are dropped
  for (int i = 0; i < 8; i++) {
    NoteRequest request = {gm_program("gm_violin"), 60, BLOCKS + i};
    note_store_find(store, request, WAIT_FOR_WHOLE).note->users--;
  }
  EXPECT(note_store_bytes(store) > NOTE_STORE_BYTES / 2);
  EXPECT(note_store_bytes(store) < NOTE_STORE_BYTES + NOTE_BYTES);
  record();
  EXPECT_NEAR(cents_from(MIDDLE_C), 0, 10);
}

static void test_extremes(void) {
  static const char *const notes[] = {"note=1e9", "note=-1e9", "note=70",  "note=-70",
                                      "speed=-1", "speed=0",   "legato=0", "sustain=1e-9"};
  for (size_t i = 0; i < COUNT_OF(notes); i++) {
    char text[96];
    snprintf(text, sizeof text, "s=gm_tuba %s", notes[i]);
    play(text);
    EXPECT(peak() < 1);
  }
  EXPECT_NEAR(notices_with(""), 0, 0);
  play("s=gm_drums midinote=3");
  play("s=gm_drums midinote=4");
  EXPECT_NEAR(notices_with("no drum on that key"), 1, 0);
}

static void run_tests(Work *w, void *data) {
  (void)data;
  studio.w = w;
  test_every_name_sounds_on_time();
  test_pitch();
  test_font_is_corrected();
  test_controls();
  test_no_note_depends_on_another();
  test_live();
  test_store_is_bounded();
  test_extremes();
}

int main(void) {
  studio.banks = sample_library_new();
  studio.messages.channels[TOPIC_NOTICE].is_diverted = true;
  Work w;
  work_init(&w);
  bool has_run = work_try(&w, run_tests, NULL);
  if (!has_run)
    fprintf(stderr, "%s\n", w.error);
  work_free(&w);
  engine_free(studio.engine);
  sample_library_free(studio.banks);
  messages_close(&studio.messages);
  return !has_run || studio.failures > 0;
}
