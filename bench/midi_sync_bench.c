// How closely a player follows a MIDI clock with jitter. It needs a JACK server, so run it through
// scripts/check-midi-sync.
//
// A JACK client sends the clock, with each pulse up to JITTER from its frame, and hears the
// built-in sound. The player has a click on each beat, and sends it to a socket here too, as it
// would to SuperDirt. Both are compared with the frames of the beats without jitter.
#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "jack_listener.h"
#include "neap/neap.h"

static const double BPM = 123.4, JITTER = 0.002, MAX_ERROR = 0.003;
static const char DIRT_PORT[] = "57199";

enum { PULSES = 24, LEAD_IN_BEATS = 2, XRUN_BEATS = 4, MAX_BEATS_HEARD = 1 << 16 };

static struct {
  void (*clear)(void *buffer);
  int (*write)(void *buffer, uint32_t frame, const uint8_t *bytes, size_t size);
  int (*deactivate)(void *client);
  int (*on_xrun)(void *client, int (*call)(void *data), void *data);
} midi;

static void *_Atomic clock_port;
static double beat_frames;
static _Atomic int64_t position; // frames since the first pulse
// For each beat: when it is, in platform_seconds, and by how many seconds each output missed it.
static _Atomic double ideal[MAX_BEATS_HEARD], heard[MAX_BEATS_HEARD], tagged[MAX_BEATS_HEARD];

static atomic_bool is_near_xrun[MAX_BEATS_HEARD];

// An xrun moves the ideal beat itself, after the onsets of the next moment have been sent.
static int note_xrun(void *data) {
  (void)data;
  int64_t first = (int64_t)((double)position / beat_frames) - LEAD_IN_BEATS;
  for (int64_t beat = first; beat < first + XRUN_BEATS; beat++)
    if (beat >= 0 && beat < MAX_BEATS_HEARD)
      is_near_xrun[beat] = true;
  return 0;
}

static void send_pulses(uint32_t frames) {
  static int64_t pulse, due;
  void *buffer = jack.buffer(clock_port, frames);
  midi.clear(buffer);
  while (due < position + frames) {
    if (pulse == (int64_t)LEAD_IN_BEATS * PULSES)
      midi.write(buffer, (uint32_t)(due - position), &(uint8_t){0xFA}, 1);
    midi.write(buffer, (uint32_t)(due - position), &(uint8_t){0xF8}, 1);
    double jitter = (2.0 * rand() / RAND_MAX - 1) * JITTER * jack.rate(client);
    due = llround((double)++pulse * beat_frames / PULSES + jitter);
  }
}

static void hear(uint32_t frames) {
  const float *in = jack.buffer(port, frames);
  for (uint32_t i = 0; i < frames; i++) {
    double beats = (double)(position + i) / beat_frames - LEAD_IN_BEATS;
    int64_t beat = llround(beats);
    if (beat < 0 || beat >= MAX_BEATS_HEARD)
      continue;
    if (fabsf(in[i]) > 0.01F && isnan(heard[beat]))
      heard[beat] = (beats - (double)beat) * 60 / BPM;
  }
}

// A callback is never early, so a beat's time is the earliest that those just after it imply.
static void time_beat(void) {
  double beats = (double)position / beat_frames - LEAD_IN_BEATS, since = beats - floor(beats);
  if (beats >= 0 && beats < MAX_BEATS_HEARD && since < 0.5)
    ideal[(int)beats] = fmin(ideal[(int)beats], platform_seconds() - since * 60 / BPM);
}

static int process(uint32_t frames, void *data) {
  (void)data;
  if (clock_port) {
    time_beat();
    send_pulses(frames);
    hear(frames);
    position += frames;
  }
  return 0;
}

static void *open_clock(void) {
  static const Symbol symbols[] = {{"jack_midi_clear_buffer", (void *)&midi.clear},
                                   {"jack_midi_event_write", (void *)&midi.write},
                                   {"jack_deactivate", (void *)&midi.deactivate},
                                   {"jack_set_xrun_callback", (void *)&midi.on_xrun}};
  static Library library = {{"libjack.so.0", "libjack.0.dylib"}, symbols, COUNT_OF(symbols)};
  if (!library_load(&library) || !join_jack(process))
    return NULL;
  beat_frames = jack.rate(client) * 60 / BPM;
  // A callback can be set only while the client is not active.
  if (midi.deactivate(client) || midi.on_xrun(client, note_xrun, NULL) || jack.activate(client))
    return NULL;
  return jack.add_port(client, "clock", "8 bit raw midi", PORT_IS_OUTPUT, 0);
}

static neap_player *open_player(neap_error *error) {
  static float click[64];
  for (size_t i = 0; i < COUNT_OF(click); i++)
    click[i] = 1;
  neap_player_options options = neap_player_defaults();
  options.outputs = NEAP_OUT_AUDIO | NEAP_OUT_DIRT;
  options.dirt_port = (int)strtol(DIRT_PORT, NULL, 10);
  options.midi_sync = "ear:clock";
  neap_player *player = neap_player_open(&options, error);
  if (!player || !neap_player_add_sample(player, "click", click, COUNT_OF(click), 1, 48000, error))
    return NULL;
  neap_arg clicks = NEAP_CALL("s", neap_text("click*4"));
  const char **ports = jack.ports(client, "neap-sound", NULL, PORT_IS_OUTPUT);
  bool is_playing = ports && jack.connect(client, ports[0], "ear:in") == 0 &&
                    neap_player_play(player, "1", clicks, NEAP_NOW, error);
  return is_playing ? player : NULL;
}

// The platform_seconds in a bundle's time tag.
static double tag_of(const uint8_t *packet) {
  static const double NTP_TO_UNIX = 2208988800.0;
  uint64_t tag = 0;
  for (int i = 8; i < 16; i++)
    tag = tag << 8 | packet[i];
  int64_t epoch;
  while (!platform_epoch(&epoch))
    continue;
  return (double)tag / 0x1p32 - NTP_TO_UNIX - (double)epoch / 1e9;
}

static int by_value(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

// The first beat comes without warning, so it is late by the output's latency, and is left out.
static bool report(const char *name, const _Atomic double *errors, int beats) {
  static double sorted[MAX_BEATS_HEARD];
  size_t count = 0, within = 0, excused = 0;
  for (int i = 1; i < beats; i++) {
    bool is_within = fabs(errors[i]) <= MAX_ERROR;
    within += is_within;
    excused += !is_within && is_near_xrun[i];
    if (!isnan(errors[i]) && !is_near_xrun[i])
      sorted[count++] = errors[i] * 1000;
  }
  qsort(sorted, count, sizeof *sorted, by_value);
  printf("%s: %zu of %d beats within 3 ms; %zu of the rest just after xruns\n", name, within,
         beats - 1, excused);
  printf("  the %zu away from xruns: from %.2f to %.2f ms, median %.2f; the first beat: %.2f\n",
         count, sorted[0], sorted[count ? count - 1 : 0], sorted[count / 2], errors[0] * 1000);
  return within + excused == (size_t)beats - 1 && 2 * count > (size_t)beats;
}

int main(int count, char **arguments) {
  int beats =
      (int)fmin((count > 1 ? strtod(arguments[1], NULL) : 600) * BPM / 60, MAX_BEATS_HEARD - 2);
  for (int i = 0; i < MAX_BEATS_HEARD; i++)
    ideal[i] = heard[i] = tagged[i] = NAN;
  const char *reason;
  neap_error error = {.message = "there is no JACK server, or the port is taken"};
  Udp *dirt = udp_listen(DIRT_PORT, &reason);
  void *made = dirt ? open_clock() : NULL;
  neap_player *player = made ? open_player(&error) : NULL;
  if (!player) {
    fprintf(stderr, "%s\n", error.message);
    return 1;
  }
  clock_port = made;
  double deadline = platform_seconds() + beats * 60 / BPM * 1.1 + 10;
  for (int beat = 0; isnan(ideal[beats]) && platform_seconds() < deadline;) {
    uint8_t packet[1024];
    udp_wait(dirt, 0.1);
    if (udp_receive(dirt, packet, sizeof packet) > 16 && packet[0] == '#' && beat <= beats)
      tagged[beat++] = tag_of(packet);
  }
  neap_player_close(player);
  for (int i = 0; i < beats; i++) {
    tagged[i] = tagged[i] - ideal[i];
    if (getenv("VERBOSE"))
      printf("%d %.2f %.2f%s\n", i, tagged[i] * 1000, heard[i] * 1000,
             is_near_xrun[i] ? " xrun" : "");
  }
  bool is_tagged_well = report("time tags", tagged, beats);
  return !(report("built-in sound", heard, beats) && is_tagged_well);
}
