// Prints the Unix time at which each click is heard on JACK's first playback port, for
// scripts/check-link. It listens to whatever is connected to that port, until it is ended.
#include <jack/jack.h>
#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>

static const char SPEAKER[] = "system:playback_1";
static const float THRESHOLD = 0.01F;
static const double MIN_GAP = 0.1; // seconds of silence before a click

static jack_client_t *client;
static jack_port_t *input;
static _Atomic double click; // on JACK's clock; 0 once it has been printed

// A frame is heard after its cycle's start by its place in the buffer and the port's latency.
static int process(jack_nframes_t frames, void *data) {
  static double last_sound;
  jack_latency_range_t latency;
  jack_port_get_latency_range(data, JackPlaybackLatency, &latency);
  const float *samples = jack_port_get_buffer(input, frames);
  jack_nframes_t now = jack_frames_since_cycle_start(client);
  double rate = jack_get_sample_rate(client), start = (double)jack_get_time() / 1e6 - now / rate;
  for (jack_nframes_t i = 0; i < frames; i++) {
    if (fabsf(samples[i]) < THRESHOLD)
      continue;
    double time = start + (i + latency.max) / rate;
    if (time - last_sound > MIN_GAP)
      click = time;
    last_sound = time;
  }
  return 0;
}

static void follow_connections(const jack_port_t *speaker) {
  const char **sources = jack_port_get_all_connections(client, speaker);
  for (size_t i = 0; sources && sources[i]; i++)
    if (!jack_port_connected_to(input, sources[i]))
      jack_connect(client, sources[i], jack_port_name(input));
  jack_free((void *)sources);
}

static void print_click(void) {
  struct timespec wall;
  jack_time_t before = jack_get_time();
  timespec_get(&wall, TIME_UTC);
  if (click == 0 || jack_get_time() - before > 50) // microseconds; it was interrupted
    return;
  double age = (double)before / 1e6 - atomic_exchange(&click, 0);
  printf("%.6f\n", (double)wall.tv_sec + (double)wall.tv_nsec / 1e9 - age);
  fflush(stdout);
}

int main(void) {
  client = jack_client_open("find_clicks", JackNoStartServer, NULL);
  jack_port_t *speaker = client ? jack_port_by_name(client, SPEAKER) : NULL;
  if (!speaker)
    return 1;
  input = jack_port_register(client, "in", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0);
  if (!input || jack_set_process_callback(client, process, speaker) || jack_activate(client))
    return 1;
  for (;; nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL)) {
    follow_connections(speaker);
    print_click();
  }
}
