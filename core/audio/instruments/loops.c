// SuperDirt's supergrind: clicks that go round a delay of one period.
#include "audio/instruments/sines.h"
#include "audio/instruments/small_room.h"

// ---- A delay line ----

enum { LINE_FRAMES = 2048 }; // a period of 23 Hz, at 48 kHz

typedef struct Line {
  float frames[LINE_FRAMES];
  unsigned at;
} Line;

static void line_write(Line *line, float frame) {
  line->frames[line->at++ % LINE_FRAMES] = frame;
}

// A period too long for the line goes up by octaves, and so stays in tune.
static float line_fit(double period) {
  period = held_between(period, 2, 1e7);
  while (period > LINE_FRAMES - 3)
    period /= 2;
  return (float)period;
}

static float line_past(const Line *line, unsigned delay) {
  return line->frames[(line->at - delay) % LINE_FRAMES];
}

// Cubic interpolation, which keeps it bright.
static float line_read_cubic(const Line *line, float delay) {
  unsigned whole = (unsigned)delay;
  float x = delay - (float)whole, a = line_past(line, whole - 1), b = line_past(line, whole);
  float c = line_past(line, whole + 1), d = line_past(line, whole + 2);
  return b + x / 2 * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)));
}

// ---- The grind: clicks in a loop that saturates, then an echo, wave folding and a reverb ----

enum { GRIND_DETUNE, GRIND_VOICE, GRIND_RATE };
enum { ECHO_FRAMES = 8192 };

static const double KICK_SECONDS = 0.002;

typedef struct Grind {
  Line loop;
  int16_t echo[ECHO_FRAMES]; // to halve its size; ECHO_UNIT stands for 1
  unsigned echo_at;
  SmallRoom room;
  double click_phase, kick_phase, kicked; // the last is a time
  float offset;
} Grind;

static const float ECHO_UNIT = 8000;

static void grind_start(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)seed;
  Grind *grind = state;
  grind->click_phase = 1;
  small_room_tune(&grind->room, 1, 3 * start.rate);
}

// A brief pulse that upsets the loop. They come eight times as often in every fourth second.
static float grind_kick(Grind *grind, Moment now) {
  double pace = now.values[GRIND_RATE] * (fmod(now.time, 4) < 3 ? 0.25 : 2);
  grind->kick_phase += pace * SYNTH_BLOCK / now.rate;
  if (grind->kick_phase >= 1) {
    grind->kick_phase -= floor(grind->kick_phase);
    grind->kicked = now.time;
  }
  return now.time - grind->kicked < KICK_SECONDS;
}

static float grind_echo(Grind *grind, float in, float delay) {
  grind->echo[grind->echo_at++ % ECHO_FRAMES] = (int16_t)held_between(in * ECHO_UNIT, -32e3, 32e3);
  unsigned whole = (unsigned)delay, at = grind->echo_at - whole;
  float near = grind->echo[at % ECHO_FRAMES], far = grind->echo[(at - 1) % ECHO_FRAMES];
  return (near + (delay - (float)whole) * (far - near)) / ECHO_UNIT;
}

// Close to the hyperbolic tangent.
static float saturated(float x) {
  x = x < -3 ? -3 : x > 3 ? 3 : x;
  return x * (27 + x * x) / (27 + 9 * x * x);
}

// Takes the sine of each frame, as so many radians times `drive`.
static void fold(float frames[SYNTH_BLOCK], double drive) {
  for (int i = 0; i < SYNTH_BLOCK; i += 4)
    four_store(frames + i, sines_of(four_load(frames + i) * (float)(drive / TURN)));
}

static void grind_loop(Grind *grind, Moment now, float kick, float out[SYNTH_BLOCK]) {
  double detune = now.values[GRIND_DETUNE];
  double clicks = now.frequency / 2 * (1 + now.values[GRIND_VOICE] + sin(TURN * now.time / 4) / 2);
  float high = line_fit(now.rate / fmax(fabs(now.frequency + detune), 1));
  float low = line_fit(now.rate / fmax(fabs(now.frequency - detune), 1));
  float delay =
      (float)(fmin(0.1 * now.rate, 0.98 * ECHO_FRAMES) * (1 + sin(TURN * now.time) / 100));
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    bool is_click = grind->click_phase >= 1;
    grind->click_phase += fmin(clicks / now.rate, 1) - is_click;
    float heard = (line_read_cubic(&grind->loop, high) + line_read_cubic(&grind->loop, low)) / 2;
    grind->offset += 0.005F * (heard - grind->offset);
    line_write(&grind->loop, saturated(heard - grind->offset) + (float)is_click + kick);
    out[i] = heard + grind_echo(grind, heard, delay);
  }
}

static void grind_render(void *state, Moment now, float out[SYNTH_BLOCK]) {
  Grind *grind = state;
  float kick = grind_kick(grind, now), wet[SYNTH_BLOCK];
  grind_loop(grind, now, kick, out);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    wet[i] = out[i] + 8 * kick;
  fold(wet, 4);
  for (int i = 0; i < SYNTH_BLOCK; i++)
    wet[i] += 0.5F * small_room_step(&grind->room, wet[i]);
  fold(wet, 1);
  for (int i = 0; i < SYNTH_BLOCK; i++) {
    double age = (now.time + i / now.rate) / now.held;
    out[i] = (out[i] + wet[i]) * (float)held_between(10 * (age < 0.5 ? age : 1 - age), 0, 1);
  }
}

const Instrument loops_instruments[] = {
    {"supergrind", "A rasping drone. `voice` speeds its clicks, and `rate` the knocks in it.", 0.3,
     .is_superdirts = true,
     .controls = {{KEY(detune), 0, -1000, 1000},
                  {KEY(voice), 0, -0.5, 100},
                  {KEY(rate), 1, 0, 200}},
     .state_size = sizeof(Grind), .start = grind_start, .render = grind_render},
    {0},
};
