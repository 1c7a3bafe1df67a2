// Pulls the player a block at a time, for the worklet. It stands in for the second thread of
// output/audio/shared_pull.h.
#include <emscripten.h>

#include "live.h"
#include "output/audio/shared_pull.h"
#include "platform/platform.h"
#include "player/lua_player.h"

enum { FRAMES_PER_BLOCK = 512 };

// Other work gets at least this long between two fills, and a share of the time that the last one
// took. So it ends even where the sound cannot be made in real time.
static const double MIN_PAUSE_SECONDS = 0.002, PAUSE_SHARE = 0.25;

// Under this share of the queue, a block no longer waits for a command or a prefetch.
static const double URGENT_SHARE = 0.7;

static struct {
  SharedPull *shared; // or NULL
  Player *player;
  bool is_filling;
  int locks_held;
  double next_fill;
} feed;

// clang-format off
EM_JS(int, js_queued_frames, (void), { return Module["live"].queuedFrames(); })
EM_JS(int, js_wanted_frames, (void), { return Module["live"].wantedFrames(); })
EM_JS(void, js_take_block, (const float *samples, int count, double cycle), {
  Module["live"].takeBlock(HEAPF32.slice(samples >>> 2, (samples >>> 2) + count), cycle);
})
// clang-format on

static double seconds(void) {
  return emscripten_get_now() / 1000;
}

static bool fill_block(int wanted) {
  static float samples[2 * FRAMES_PER_BLOCK];
  int queued = js_queued_frames();
  bool is_urgent = queued < URGENT_SHARE * wanted;
  if (queued >= wanted ||
      !shared_pull_read_as(feed.shared, samples, FRAMES_PER_BLOCK, FRAMES_F32, is_urgent))
    return false;
  shared_pull_report(feed.shared, 0); // the page's side knows when a block is really heard
  js_take_block(samples, COUNT_OF(samples), player_heard(feed.player));
  return true;
}

void feed_fill(void) {
  if (!feed.shared || feed.is_filling)
    return;
  feed.is_filling = true;
  int wanted = js_wanted_frames();
  for (int frames = 0; frames < wanted && fill_block(wanted);)
    frames += FRAMES_PER_BLOCK;
  feed.is_filling = false;
}

double feed_keep_up(void) {
  double start = seconds();
  if (start < feed.next_fill || feed.is_filling || feed.locks_held > 0)
    return 0;
  feed_fill();
  double taken = seconds() - start;
  feed.next_fill = start + taken + fmax(MIN_PAUSE_SECONDS, PAUSE_SHARE * taken);
  return taken;
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-*): the linker chooses these names

void __real_monitor_lock(Monitor *monitor);
void __real_monitor_unlock(Monitor *monitor);

void __wrap_monitor_lock(Monitor *monitor) {
  __real_monitor_lock(monitor);
  feed.locks_held++;
}

void __wrap_monitor_unlock(Monitor *monitor) {
  feed.locks_held--;
  __real_monitor_unlock(monitor);
}

// NOLINTEND(bugprone-reserved-identifier,cert-*)

// feed(engine, the seconds of the queue) starts pulling a player, and feed() stops.
static int set_feed(lua_State *L) {
  if (feed.shared)
    shared_pull_release(feed.shared);
  feed.shared = NULL;
  if (lua_isnoneornil(L, 1))
    return 0;
  feed.player = check_lua_player(L, 1)->bundle.player;
  lua_getfield(L, 1, "share_pull");
  lua_insert(L, 1);
  lua_call(L, 2, 2);
  feed.shared = lua_touserdata(L, -1);
  return 0;
}

void open_feed(lua_State *L) {
  set_function(L, "feed", set_feed);
}
