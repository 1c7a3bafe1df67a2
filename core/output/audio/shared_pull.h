// Lets a second thread of the host's pull a player, while the first goes on giving it commands.
//
// That thread takes the place of the scheduler's. It keeps a queue of sound filled, and says how
// much of it is left, which is how the player knows what is being heard.
#pragma once

#include "output/audio/pull_output.h"
#include "output/player_factory.h"

typedef struct SharedPull SharedPull;

// ---- For the player's thread. All but the first two do nothing with NULL ----

// The bundle must be pulled, and outlast shared_pull_close. Returns NULL when memory has run out.
SharedPull *shared_pull_open(const PlayerBundle *bundle);

// Returns it, for a pulling thread, which must end with shared_pull_release.
SharedPull *shared_pull_retain(SharedPull *shared);

// Waits for a pull that is under way. Later ones do nothing.
void shared_pull_close(SharedPull *shared);

// Around each use of the player, so that a grid does not pass while its command is being built.
// Only an urgent pull begins between them. They may nest.
void shared_pull_defer(SharedPull *shared);
void shared_pull_allow(SharedPull *shared);

// Around a tick or a pull of this thread's own. No other is under way between them.
void shared_pull_lock(SharedPull *shared);
void shared_pull_unlock(SharedPull *shared);

// ---- For the pulling thread ----

// Writes 16-bit stereo frames. Returns false, and writes none, if the player is closed; or, unless
// `is_urgent`, while its thread is using it or has yet to prefetch these frames.
bool shared_pull_read(SharedPull *shared, void *out, size_t frames, bool is_urgent);

// Likewise, in either format.
bool shared_pull_read_as(SharedPull *shared, void *out, size_t frames, FrameFormat format,
                         bool is_urgent);

// Says how many of the frames that were read have yet to be played.
void shared_pull_report(SharedPull *shared, double queued);

// How many frames lie between the last that was read and a cycle of the clock.
double shared_pull_frames_until(SharedPull *shared, double cycle);

void shared_pull_release(SharedPull *shared);
