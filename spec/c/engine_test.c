// The built-in sound, by measuring it.
#include <pthread.h>
#include <stdatomic.h>

#include "audio/voice_params.h"
#include "studio.h"

// Everything at the file's own level, on the left.
#define PLAIN " amp=1 pan=0"

static Sample *add_sample(const char *name, double rate, int channels, int64_t frames) {
  Sample *sample = sample_new(rate, channels, frames);
  sample_library_add_samples(studio.banks, name, &sample, 1);
  return sample;
}

// All but the click last a second, and peak at 0.5.
static void add_samples(void) {
  Sample *tone = add_sample("tone", 44100, 1, 44100), *flat = add_sample("flat", RATE, 1, RATE);
  Sample *ramp = add_sample("ramp", RATE, 1, RATE), *wide = add_sample("wide", RATE, 2, RATE);
  for (int i = 0; i < tone->length; i++)
    tone->data[i] = (float)(0.5 * sin(2 * M_PI * 1000 * i / tone->rate));
  for (int i = 0; i < RATE; i++) {
    flat->data[i] = wide->data[2 * i] = 0.5F;
    wide->data[2 * i + 1] = -0.25F;
    ramp->data[i] = 0.5F * (float)i / RATE;
  }
  add_sample("click", RATE, 1, 1)->data[0] = 0.5F;
  add_sample("fineclick", 4 * RATE, 1, 1)->data[0] = 0.5F;
  add_sample("broken", RATE, 1, 100)->data[50] = NAN;
}

typedef struct Case {
  const char *controls;
  double wanted;
} Case;

#define EXPECT_EACH(cases, measure, slack)                                                         \
  for (size_t i = 0; i < COUNT_OF(cases); i++) {                                                   \
    play(cases[i].controls);                                                                       \
    expect_near(__LINE__, cases[i].controls, measure, cases[i].wanted, slack);                     \
  }

static void test_pitch(void) {
  static const Case cases[] = {
      {"s=tone n=7", 1000},
      {"s=tone note=7", 1498},
      {"s=tone octave=4", 500},
      {"s=tone speed=-1.5 note=12", 3000},
      {"s=tone midinote=48 note=3", 500},
      {"s=tone unit=c speed=0.25 note=5", 500},
      {"s=sine n=9", 440},
      {"s=sine n=4 note=5 octave=6", 880},
      {"s=sine n=3 midinote=57", 220},
      {"s=sine n=3 freq=300 speed=-2", 600},
  };
  EXPECT_EACH(cases, pitch(0.1), 3);
  play("s=tone accelerate=1");
  EXPECT_NEAR(pitch(1.0 / 3 - 0.025), 1500, 20);
  play("s=sine freq=400 accelerate=1");
  EXPECT_NEAR(pitch(0.225), 600, 10);
}

// In decibels, all that half a second holds besides a sine, against that sine.
static double impurity(double frequency) {
  enum { FIRST = RATE / 20, FRAMES = RATE / 2 };
  double c = 0, s = 0, rest = 0, turn = 2 * M_PI * frequency / RATE;
  for (int i = FIRST; i < FIRST + FRAMES; i++) {
    c += 2 * cos(turn * i) * studio.tape[i][LEFT] / FRAMES;
    s += 2 * sin(turn * i) * studio.tape[i][LEFT] / FRAMES;
  }
  for (int i = FIRST; i < FIRST + FRAMES; i++)
    rest += pow(studio.tape[i][LEFT] - c * cos(turn * i) - s * sin(turn * i), 2) / FRAMES;
  return 10 * log10(2 * rest / (c * c + s * s));
}

static void test_aliases(void) {
  static const Case cases[] = {
      {"s=tone" PLAIN, 1000},
      {"s=tone speed=0.37" PLAIN, 370},
      {"s=tone speed=-1.73" PLAIN, 1730},
      {"s=sine freq=7010 legato=2" PLAIN, 7010},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    play(cases[i].controls);
    EXPECT(impurity(cases[i].wanted) < -75);
  }
}

static void test_lengths(void) {
  static const Case cases[] = {
      {"s=flat", 1},
      {"s=flat speed=-2", 0.5},
      {"s=flat note=-12", 2},
      {"s=flat begin=0.75 end=0.5", 0.25},
      {"s=flat accelerate=2", 0.5},
      {"s=flat unit=c speed=0.25", 2},
      {"s=flat unit=s end=0.3 speed=9", 0.3},
      {"s=flat loop=2.5", 2.5},
      {"s=flat legato=0.5 loop=2", 0.25},
      {"s=flat sustain=0.1 legato=1", 0.1},
      {"s=flat sustain=1e9", 1},
      {"s=flat attack=0.1", 1},
      {"s=flat attack=0.1 hold=0.2 release=0.3", 0.6},
      {"s=flat lag=0.25 offset=0.25 speed=2", 1.25},
      {"s=flat loop=0", 0},
      {"s=flat speed=0", 0},
      {"s=flat speed=1e9", 0},
      {"s=flat begin=1", 0},
      {"n=1", 0},
  };
  EXPECT_EACH(cases, length(), 1.5 / RATE);
  play("s=sine");
  double usual = length();
  static const Case held[] = {{"s=sine legato=3", 1}, {"s=sine sustain=0.25", -0.25}};
  EXPECT_EACH(held, length() - usual, 0.005);
}

static void test_levels(void) {
  static const Case cases[] = {
      {"s=flat", 0.2 * M_SQRT1_2},
      {"s=flat gain=0.5" PLAIN, 0.5 / 16},
      {"s=flat gain=5 overgain=1 amp=0.01 pan=0", 0.405},
      {"s=flat amp=1 pan=0.3333333", 0.4330127},
      {"s=flat amp=1 pan=1.3333333", 0.25},
      {"s=flat pan=1", 0},
      {"s=ramp" PLAIN, 0.125},
      {"s=ramp speed=-1" PLAIN, 0.375},
      {"s=ramp begin=0.9 end=0.1" PLAIN, 0.325},
      {"s=ramp begin=0.5 end=0.7 loop=2" PLAIN, 0.275},
      {"s=flat attack=1" PLAIN, 0.125},
      {"s=flat hold=0.05 release=0.8" PLAIN, 0.375},
      {"s=flat attack=0.5 curve=-2" PLAIN, 0.365529},
      {"s=flat shape=0.5" PLAIN, 0.75},
      {"s=ramp speed=1.6 crush=3" PLAIN, 0.25},
      {"s=ramp coarse=9600" PLAIN, 0.1},
      {"s=flat tremolorate=2 tremolodepth=0.6" PLAIN, 0.2},
      {"s=flat vowel=x" PLAIN, 0.5},
  };
  EXPECT_EACH(cases, at(0.25, LEFT), 2e-5);
  play("s=wide amp=1 pan=0.3333333");
  EXPECT_NEAR(at(0.25, RIGHT), -0.125, 1e-6);
  play("s=ramp begin=0.5" PLAIN);
  EXPECT(at(0, LEFT) < 0.001 && largest_jump(0, 1) < 0.02);
}

// In decibels, for the tone of 1000 Hz.
static void test_filters(void) {
  static const Case cases[] = {
      {"s=tone cutoff=1e9" PLAIN, 0},
      {"s=tone cutoff=1000" PLAIN, 0},
      {"s=tone cutoff=125" PLAIN, -36},
      {"s=tone cutoff=-62.5" PLAIN, -48.2},
      {"s=tone cutoff=1000 resonance=0.3333 amp=0.1 pan=0", 0},
      {"s=tone hcutoff=20" PLAIN, 0},
      {"s=tone hcutoff=4000" PLAIN, -24.2},
      {"s=tone hcutoff=8000" PLAIN, -37.7},
      {"s=tone hcutoff=1000 hresonance=0.3333 amp=0.1 pan=0", 0},
      {"s=tone bandf=1000 bandq=10 amp=0.1 pan=0", 0},
      {"s=tone bandf=125 bandq=10" PLAIN, -18},
      {"s=tone bandf=62.5 bandq=10" PLAIN, -24},
  };
  EXPECT_EACH(cases, 20 * log10(strength(1000, 0.5, 0.9) / 0.5), 0.3);
  play("s=tone vowel=a speed=0.66 amp=0.1 pan=0");
  EXPECT_NEAR(strength(660, 0.5, 0.9), 0.05 * 0.25 * (0.924 + 0.383 * 50), 0.01);
}

static void test_onsets(void) {
  static const int64_t frames[] = {90001, 0, 127, 128, 4801, 129, TAPE_FRAMES - 1};
  new_engine(true);
  for (size_t i = 0; i < COUNT_OF(frames); i++)
    cue(frames[i], i % 2 ? "s=click" PLAIN : "s=fineclick" PLAIN);
  record();
  for (size_t i = 0; i < COUNT_OF(frames); i++) {
    EXPECT_NEAR(studio.tape[frames[i]][LEFT], 0.5, 0);
    studio.tape[frames[i]][LEFT] = 0;
  }
  EXPECT_NEAR(peak(), 0, 0);
  cue(5, "s=click" PLAIN); // late
  EXPECT(!engine_is_quiet(studio.engine));
  record();
  EXPECT(studio.tape[engine_lead(studio.engine)][LEFT] == 0.5 && engine_is_quiet(studio.engine));
  EXPECT(engine_position(studio.engine) == 2 * TAPE_FRAMES);
}

static void test_delay(void) {
  new_engine(true);
  cue(0, "s=click delay=0.5 delaytime=0.25 delayfeedback=0.5" PLAIN);
  cue(RATE / 10, "s=click" PLAIN);
  cue(RATE / 5, "s=click delay=0.25 delaytime=0.25 lock=1 orbit=1" PLAIN);
  cue(RATE * 2 / 5, "s=click delay=0.25 orbit=-1" PLAIN);
  record();
  static const double heard[][2] = {{0, 0.75}, {0.25, 0.25},   {0.5, 0.125}, {0.75, 0.0625},
                                    {0.35, 0}, {0.325, 0.125}, {0.45, 0},    {0.49375, 0.125}};
  for (size_t i = 0; i < COUNT_OF(heard); i++)
    EXPECT_NEAR(at(heard[i][0], LEFT), heard[i][1], 1e-6);
  EXPECT(!engine_is_quiet(studio.engine));
  record();
  EXPECT(engine_is_quiet(studio.engine));

  new_engine(true);
  cue(0, "s=ramp delay=0.5 delaytime=0.1" PLAIN);
  cue(RATE * 3 / 4, "s=click amp=0 delaytime=0.6");
  record();
  EXPECT(largest_jump(0, 0.9) < 0.001);
  EXPECT_NEAR(at(1.5, LEFT), 0.225, 1e-4);
}

static void test_reverb(void) {
  play("s=click room=0.5 size=0.1" PLAIN);
  double early = decibels(0.1, 0.3);
  EXPECT_NEAR(early - decibels(0.6, 0.8), 24, 4);
  EXPECT(at(0.2, RIGHT) != 0 && at(0.2, RIGHT) != at(0.2, LEFT) && engine_is_quiet(studio.engine));
  play("s=click room=0.25 dry=0.5 size=0.1" PLAIN);
  EXPECT_NEAR(decibels(0.1, 0.3), early - 12.04, 0.01);
  play("s=click room=0.5 size=0.9" PLAIN);
  EXPECT_NEAR(decibels(0.1, 0.3) - decibels(0.6, 0.8), 7, 3);
}

// What is left of a flat sound when a silent one has followed it.
static double after_cut(const char *first, const char *second) {
  new_engine(true);
  cue(0, work_format(studio.w, "s=flat %s" PLAIN, first));
  cue(RATE / 10, work_format(studio.w, "amp=0 %s", second));
  record();
  EXPECT(at(0.0999, LEFT) == 0.5 && largest_jump(0, 0.5) < 0.005);
  return at(0.105, LEFT);
}

static void test_cut(void) {
  EXPECT_NEAR(after_cut("cut=1", "s=ramp cut=1"), 0, 0);
  EXPECT_NEAR(after_cut("cut=1", "s=flat cut=-1"), 0, 0);
  EXPECT_NEAR(after_cut("cut=1", "s=flat cut=1 orbit=12"), 0, 0);
  EXPECT_NEAR(after_cut("cut=1", "s=flat cut=1 orbit=1 cutAll=1"), 0, 0);
  EXPECT_NEAR(after_cut("cut=1", "s=flat cut=1 orbit=1"), 0.5, 0);
  EXPECT_NEAR(after_cut("cut=1", "s=ramp cut=-1"), 0.5, 0);
  EXPECT_NEAR(after_cut("cut=1", "s=flat cut=2"), 0.5, 0);
  EXPECT_NEAR(after_cut("cut=0", "s=flat cut=0"), 0.5, 0);
}

static void test_stealing(void) {
  new_engine(true);
  cue(0, "s=flat" PLAIN);
  for (int i = 0; i < 255; i++)
    cue(RATE / 10, i == 7 || i == 9 ? "s=flat amp=0.02 pan=1 sustain=0.2"
                   : i < 7          ? "s=flat amp=0.2 pan=1 sustain=0.2"
                                    : "s=flat amp=0 sustain=0.2");
  cue(RATE / 5, "s=flat amp=0");
  record();
  // The oldest that is quiet fades out, and the loud ones before it sound on.
  EXPECT(at(0.199, LEFT) == 0.5 && at(0.205, LEFT) == 0.5);
  EXPECT_NEAR(at(0.2, RIGHT), 0.72, 1e-4);
  EXPECT_NEAR(at(0.205, RIGHT), 0.71, 1e-6);

  // If none is quiet, it is the oldest. Pairs of these cancel each other.
  new_engine(true);
  cue(0, "s=flat" PLAIN);
  for (int i = 0; i < 255; i++)
    cue(RATE / 10,
        i % 2 ? "s=flat amp=-0.5 pan=1 sustain=0.2" : "s=flat amp=0.5 pan=1 sustain=0.2");
  cue(RATE / 5, "s=flat amp=0.5 pan=1");
  record();
  EXPECT(at(0.199, LEFT) == 0.5 && at(0.205, LEFT) == 0 && largest_jump(0, 1) < 0.005);
  EXPECT_NEAR(at(0.2, RIGHT), 0.5, 1e-6);

  new_engine(true);
  for (int i = 0; i < 2000; i++)
    cue(i / 2, "s=flat amp=0.001 pan=0 sustain=0.05");
  record();
  EXPECT_NEAR(at(0.04, LEFT), 256 * 0.0005, 1e-6);
}

static void test_limiter(void) {
  new_engine(true);
  cue(0, "s=tone amp=20 pan=0 sustain=0.5");
  cue(2 * RATE, "s=ramp" PLAIN);
  record();
  EXPECT_NEAR(peak(), 0.98, 0.01);
  EXPECT(strength(3000, 0.1, 0.4) < 0.001); // it turns down, and does not clip
  int altered = 0;
  for (int i = 0; i < RATE - 100; i++)
    altered += studio.tape[2 * RATE + i][LEFT] != 0.5F * (float)i / RATE;
  EXPECT_NEAR(altered, 0, 0);
}

static void cue_a_piece(void) {
  static const char *const events[] = {
      "s=tone speed=-1.3 accelerate=-2 cutoff=900 resonance=0.5 cut=1 delay=0.4 delaytime=0.03",
      "s=supersaw n=3 legato=0.1 room=0.4 orbit=1 gain=1.6",
      "s=ramp begin=0.2 vowel=o coarse=3.5 crush=6 release=0.1 delay=0.3 delaytime=0.05",
      "s=tone cut=1 sustain=0.1 shape=0.6 hcutoff=300 bandf=800 tremolorate=9 tremolodepth=1",
  };
  new_engine(true);
  for (int i = 0; i < 12; i++)
    cue(i * 1237 + (i > 7 ? 2 * RATE : 0), events[i % COUNT_OF(events)]);
}

static void test_block_sizes(void) {
  static float pieces[TAPE_FRAMES][2];
  cue_a_piece();
  record();
  cue_a_piece();
  for (size_t done = 0, size = 1; done < TAPE_FRAMES; done += size, size = size * 7 % 311)
    engine_render(studio.engine, pieces[done],
                  size < TAPE_FRAMES - done ? size : TAPE_FRAMES - done);
  int different = 0;
  for (int i = 0; i < 2 * TAPE_FRAMES; i++)
    different += pieces[i / 2][i % 2] != studio.tape[i / 2][i % 2];
  EXPECT(peak() > 0.9 && different == 0);
}

static void cue_a_crowd(void) {
  cue_a_piece();
  for (int i = 0; i < 21; i++) {
    char text[128];
    snprintf(text, sizeof text, "s=%s speed=%g loop=3 end=0.1 cutoff=%d resonance=0.3 amp=0.05",
             i % 3 ? "tone" : "wide", 0.37 * (i - 7), 20 + 700 * i);
    cue(i * 101, text);
  }
}

static void test_vector_widths(void) {
  static float plain[TAPE_FRAMES][2];
  size_t width = 0;
  for (; kernels_at(width); width++) {
    kernels_use(kernels_at(width));
    cue_a_crowd();
    record();
    if (width == 0)
      memcpy(plain, studio.tape, sizeof plain);
    double most = 0;
    for (int i = 0; i < 2 * TAPE_FRAMES; i++)
      most = fmax(most, fabsf(plain[i / 2][i % 2] - studio.tape[i / 2][i % 2]));
    expect_near(__LINE__, kernels()->name, most, 0, 1e-6);
    EXPECT(peak() > 0.5);
  }
  EXPECT(width >= 2);
}

// No value of any control leaves the output out of range, or spoils what is played next.
static void test_absurd_values(void) {
  static const char *const values[] = {"0", "1", "-1", "1e-300", "1e9", "-1e300", "1e300", "word"};
  for (int key = 0; key < KEY_COUNT; key++) {
    if (key == KEY_ID_unit || !voice_params_heeds(&control_keys[key]))
      continue;
    new_engine(true);
    cue(0, "s=broken cutoff=100 room=1 delay=1");
    for (size_t i = 0; i < 2 * COUNT_OF(values); i++)
      cue(200, work_format(studio.w, "s=%s cutoff=900 delay=0.5 delaytime=0.001 room=0.3 %s=%s",
                           i % 2 ? "tone" : "supersaw", control_keys[key].name, values[i / 2]));
    cue(200, "s=flat");
    engine_render(studio.engine, studio.tape[0], 1000);
    int bad = 0;
    for (int i = 200; i < 1000; i++)
      bad += !(fabsf(studio.tape[i][LEFT]) < 1) || studio.tape[i][LEFT] == 0;
    expect_near(__LINE__, control_keys[key].name, bad, 0, 0);
  }
  play("s=click delay=1 delaytime=0.001 delayfeedback=5");
  EXPECT(peak() < 0.3 && engine_is_quiet(studio.engine));
}

static int count_notices(const char *word) {
  char text[MESSAGE_SIZE];
  int count = 0;
  while (messages_take(&studio.messages, text))
    count += strstr(text, word) != NULL;
  return count;
}

static void cue_bad_unit(Work *w, void *data) {
  (void)w, (void)data;
  cue(0, "s=flat unit=x");
}

static void test_warnings(void) {
  new_engine(false);
  cue(0, "s=flot");
  cue(0, "s=flot");
  EXPECT_NEAR(count_notices("flot"), 1, 0);
  EXPECT(!work_try(studio.w, cue_bad_unit, NULL) && strstr(studio.w->error, "r, c or s"));
  for (int i = 0; i < 20000; i++)
    cue(RATE, "s=click");
  EXPECT_NEAR(count_notices("no room"), 1, 0);
}

// A drum is made on first use, so its cues wait. Of those that are overdue, only the last plays.
static void test_waiting(void) {
  new_engine(false);
  cue(0, "s=bd");
  cue(1, "s=bd");
  record();
  while (engine_poll(studio.engine, &studio.messages))
    continue;
  record();
  double late = peak();
  play("s=bd");
  EXPECT(late > 0.1 && late == peak());
}

enum { THREADED_CLICKS = 5000 };
static atomic_bool is_giving_done;

static void *sum_clicks(void *total) {
  float frames[64][2];
  while (!is_giving_done || !engine_is_quiet(studio.engine)) {
    engine_render(studio.engine, frames[0], COUNT_OF(frames));
    for (size_t i = 0; i < COUNT_OF(frames); i++)
      *(double *)total += round(frames[i][LEFT] * 2e4);
  }
  return NULL;
}

static void test_two_threads(void) {
  double total = 0;
  pthread_t renderer;
  new_engine(true);
  pthread_create(&renderer, NULL, sum_clicks, &total);
  for (int i = 0; i < THREADED_CLICKS; i++)
    cue(engine_position(studio.engine) + 64 + i, "s=click amp=0.0001 pan=0");
  is_giving_done = true;
  pthread_join(renderer, NULL);
  EXPECT_NEAR(total, THREADED_CLICKS, 0);
}

static void run_tests(Work *w, void *data) {
  (void)data;
  studio.w = w;
  test_pitch();
  test_aliases();
  test_lengths();
  test_levels();
  test_filters();
  test_onsets();
  test_delay();
  test_reverb();
  test_cut();
  test_stealing();
  test_limiter();
  test_block_sizes();
  test_vector_widths();
  test_absurd_values();
  test_warnings();
  test_waiting();
  test_two_threads();
}

int main(void) {
  studio.banks = sample_library_new();
  studio.messages.channels[TOPIC_NOTICE].is_diverted = true;
  add_samples();
  Work w;
  work_init(&w);
  if (!work_try(&w, run_tests, NULL)) {
    fprintf(stderr, "%s\n", w.error);
    studio.failures++;
  }
  work_free(&w);
  engine_free(studio.engine);
  sample_library_free(studio.banks);
  count_notices("");
  messages_close(&studio.messages);
  return studio.failures > 0;
}
