#include "device/priority.h"

// Both are against the time that has passed.
static const double MAX_PLAYED = 4, MAX_BUSY = 0.9;

void priority_note(Priority *priority, double seconds) {
  if (priority->played == 0)
    priority->thread = platform_this_thread();
  priority->busy = platform_thread_seconds();
  priority->played = priority->played + seconds;
}

void priority_review(Priority *priority) {
  double now = platform_seconds(), played = priority->played, busy = priority->busy;
  double passed = now - priority->last_review;
  if (priority->last_review > 0 && played > priority->last_played)
    platform_set_real_time(priority->thread, played - priority->last_played < MAX_PLAYED * passed &&
                                                 busy - priority->last_busy < MAX_BUSY * passed);
  priority->last_review = now;
  priority->last_played = played;
  priority->last_busy = busy;
}
