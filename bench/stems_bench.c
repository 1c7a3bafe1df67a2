// Eight stereo stems of five minutes: their memory, how soon they start after a seek, and how far
// they are from the clock and from each other.
//
//   build/bench/stems_bench FOLDER [wav|flac|ogg]
//
// The first run writes the recordings into FOLDER, which must exist. They take turns, in slots of a
// few frames, to say which frame they are at; so each one's place can be read from the mix. Ogg
// loses that, and is measured only for memory and for the first sound after a seek.
//
// The live part needs a JACK server, such as: jackd -S -d dummy -r 48000 -p 256
#include <math.h>
#include <neap/neap.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "jack_listener.h"
#include "output/file/audio_encoder.h"

enum { STEMS = 8, RATE = 48000, FRAMES = 300 * RATE, CYCLES = 150, SEEKS = 25 };
enum { SLOT = 16, TURN = STEMS * SLOT, PAGE = 4096, PULL = 800 };

static const double CPS = 0.5, FULL_SCALE = 32768;
static const double GAIN = 0.4 * M_SQRT1_2;

static neap_error error;
static bool is_lossy;

static void check(const char *problem) {
  if (!problem && !error.failed)
    return;
  fprintf(stderr, "%s\n", problem ? problem : error.message);
  exit(1);
}

// ---- The recordings ----

// In its slots, a stem has the number of its page on the right, and of the frame in that on the
// left.
static void write_stem(const char *path, Encoding encoding, int stem) {
  static float frames[PAGE][2];
  Encoder *encoder;
  check(encoder_open(&encoder, path, encoding, RATE));
  for (int page = 0, left = FRAMES; left > 0; page++, left -= PAGE) {
    for (int i = 0; i < PAGE; i++) {
      bool is_own = i / SLOT % STEMS == stem;
      frames[i][0] = is_own ? (float)(i / FULL_SCALE) : 0;
      frames[i][1] = is_own ? (float)((page + 1) / FULL_SCALE) : 0;
    }
    check(encoder_write(encoder, frames[0], left < PAGE ? (size_t)left : PAGE));
  }
  check(encoder_finish(encoder));
  check(encoder_commit(encoder));
  encoder_free(encoder);
}

static void write_stems(const char *folder, const char *format) {
  Encoding lossless = strcmp(format, "flac") == 0 ? ENCODING_FLAC : ENCODING_WAV;
  for (int i = 0; i < STEMS; i++) {
    char path[PATH_ROOM];
    snprintf(path, sizeof path, "%s/%s%d.%s", folder, format, i, format);
    if (file_kind(path) == FILE_MISSING)
      write_stem(path, is_lossy ? ENCODING_OGG : lossless, i);
  }
}

// The place that a frame of the mix shows, if it is in the middle of a slot, or else NAN.
static double place_of(double left, double right) {
  double frame = left / GAIN * FULL_SCALE, page = right / GAIN * FULL_SCALE - 1;
  bool is_clear = fabs(fmod(frame, SLOT) - SLOT / 2.0) < 1 && fabs(page - round(page)) < 0.01;
  return is_clear && page > -1 ? round(page) * PAGE + frame : NAN;
}

// ---- Playing ----

static double resident_mib(void) {
  char line[128];
  double kib = 0;
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status))
    if (strncmp(line, "VmRSS:", 6) == 0)
      kib = strtod(line + 6, NULL);
  if (status)
    fclose(status);
  return kib / 1024;
}

static neap_player *open_player(neap_clock clock, const char *folder) {
  neap_player_options options = neap_player_defaults();
  options.clock = clock;
  options.outputs = clock == NEAP_CLOCK_REAL ? NEAP_OUT_AUDIO : 0;
  neap_player *player = neap_player_open(&options, &error);
  neap_player_add_folder(player, folder, &error);
  neap_player_set_cps(player, CPS, NEAP_NOW, &error);
  check(NULL);
  return player;
}

static void play_stems(neap_player *player, const char *format) {
  for (int i = 0; i < STEMS; i++) {
    char name[16];
    snprintf(name, sizeof name, "%s%d", format, i);
    neap_arg stem = NEAP_CALL("stem", neap_number(CYCLES), NEAP_CALL("s", neap_text(name)));
    neap_player_play(player, name, stem, NEAP_NOW, &error);
  }
  check(NULL);
}

// Through the whole recording and into its repeat, with a change of tempo every 10 s. The clock's
// place is worked out here, from the tempos.
static void measure_pulled(const char *folder, const char *format) {
  double before = resident_mib(), began = platform_thread_seconds();
  neap_player *player = open_player(NEAP_CLOCK_PULLED, folder);
  play_stems(player, format);
  double wanted = 0, pace = 1, worst = 0, memory = 0, readings = 0;
  int pulls = 0;
  while (wanted < 1.1 * FRAMES) {
    if (pulls % 600 == 599) {
      pace = 1 + 0.2 * sin(pulls);
      neap_player_set_cps(player, CPS * pace, NEAP_NOW, &error);
      memory = fmax(memory, resident_mib() - before);
    }
    float frames[PULL][2];
    neap_player_pull(player, frames[0], PULL, &error);
    for (int i = 0; i < PULL; i++) {
      double place = fmod(wanted + i * pace, FRAMES);
      if (fabs(fmod(place, SLOT) - SLOT / 2.0) > 0.5)
        continue;
      double found = place_of(frames[i][0], frames[i][1]);
      worst = fmax(worst, isnan(found) ? INFINITY : fabs(found - place));
      readings++;
    }
    pulls++;
    wanted += PULL * pace;
  }
  double share = (platform_thread_seconds() - began) * RATE / pulls / PULL;
  printf("pulled: %.1f MiB, %.1f%% of a core\n", memory, 100 * share);
  if (!is_lossy)
    printf("pulled: at most %.3f frames from the clock, in %.0f readings\n", worst, readings);
  neap_player_close(player);
}

// ---- Live ----

static void *right_port;

// The listener's, from when `target` is set: when each stem was first at that place or just after,
// and the least and greatest difference between the stems' places and the device's frames.
static struct {
  _Atomic double target;
  double sound_at, heard_at[STEMS], least, most, frame;
} ear = {.target = NAN};

static void hear(double left, double right, double time) {
  double place = place_of(left, right), past = place - ear.target;
  if (right != 0)
    ear.sound_at = fmin(ear.sound_at, time);
  if (is_lossy || !(past >= 0 && past < 2 * RATE))
    return;
  double *heard_at = &ear.heard_at[(int64_t)place / SLOT % STEMS];
  *heard_at = fmin(*heard_at, time);
  if (past > 0.1 * RATE) { // the fades are over
    ear.least = fmin(ear.least, place - ear.frame);
    ear.most = fmax(ear.most, place - ear.frame);
  }
}

static int process(uint32_t frames, void *data) {
  (void)data;
  if (isnan(ear.target))
    return 0;
  const float *left = jack.buffer(port, frames), *right = jack.buffer(right_port, frames);
  double now = platform_seconds();
  for (uint32_t i = 0; i < frames; i++, ear.frame++)
    hear(left[i], right[i], now + (double)i / RATE);
  return 0;
}

static bool listen_to_player(void) {
  right_port = jack.add_port(client, "right", "32 bit float mono audio", PORT_IS_INPUT, 0);
  const char **ports = jack.ports(client, "neap-sound", NULL, PORT_IS_OUTPUT);
  return ports && ports[1] && jack.connect(client, ports[0], "ear:in") == 0 &&
         jack.connect(client, ports[1], "ear:right") == 0;
}

// Gives the milliseconds until the first sound, and until the last stem could be read at its new
// place. For that its fade of 5 ms must be over, and its turn have come.
static void time_seek(neap_player *player, double cycle, double *first, double *all) {
  neap_player_command(player, neap_name("muteAll"), NEAP_NOW, &error);
  platform_sleep(0.1);
  for (int i = 0; i < STEMS; i++)
    ear.heard_at[i] = INFINITY;
  ear.sound_at = ear.least = INFINITY;
  ear.most = -INFINITY;
  ear.target = cycle / CPS * RATE;
  double given = platform_seconds(), last = 0;
  neap_player_seek(player, cycle, &error);
  neap_player_command(player, neap_name("unmuteAll"), NEAP_NOW, &error);
  platform_sleep(0.5);
  ear.target = NAN;
  platform_sleep(0.02);
  for (int i = 0; i < STEMS; i++)
    last = fmax(last, ear.heard_at[i]);
  *first = 1000 * (ear.sound_at - given);
  *all = 1000 * (last - given);
}

static int compare(const void *first, const void *second) {
  double a = *(const double *)first, b = *(const double *)second;
  return (a > b) - (a < b);
}

static void print_delays(const char *what, double delays[SEEKS]) {
  qsort(delays, SEEKS, sizeof *delays, compare);
  printf("live: from a seek until %s, median %.1f ms, most %.1f ms\n", what, delays[SEEKS / 2],
         delays[SEEKS - 1]);
}

static void measure_live(const char *folder, const char *format) {
  neap_player *player = open_player(NEAP_CLOCK_REAL, folder);
  check(listen_to_player() ? NULL : "cannot listen to the built-in sound");
  double before = resident_mib(), memory = 0, firsts[SEEKS], alls[SEEKS], spread = 0;
  play_stems(player, format);
  platform_sleep(2);
  for (int i = 0; i < SEEKS; i++) {
    memory = fmax(memory, resident_mib() - before);
    time_seek(player, fmod(37.3 * (i + 1), CYCLES - 2), &firsts[i], &alls[i]);
    spread = fmax(spread, ear.most - ear.least);
  }
  printf("live: %.1f MiB\n", memory);
  print_delays("the first sound", firsts);
  if (!is_lossy)
    print_delays("all are read in place", alls);
  if (!is_lossy)
    printf("live: at most %.3f frames from each other and from the device's count\n", spread);
  neap_player_close(player);
}

int main(int count, char **words) {
  check(count > 1 ? NULL : "usage: stems_bench FOLDER [wav|flac|ogg]");
  const char *format = count > 2 ? words[2] : "wav";
  is_lossy = strcmp(format, "ogg") == 0;
  write_stems(words[1], format);
  measure_pulled(words[1], format);
  check(join_jack(process) ? NULL : "no JACK server is running, so live play is not measured");
  measure_live(words[1], format);
}
